"""The pages of the rulebook."""

from fastapi import APIRouter

router = APIRouter()
