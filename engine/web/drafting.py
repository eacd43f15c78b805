"""The pages for drafting."""

from fastapi import APIRouter

router = APIRouter()
