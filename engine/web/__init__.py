"""The web app behind `isorules serve`: pages rendered on the server, over the same work that the commands do.

| Module | Gives |
| --- | --- |
| `app` | `make_app(workspace, access)`, which includes each module's `router` |
| `guard` | The token, Host and Origin checks, the headers and the size limits, on every route |
| `workspace` | What all pages share. A route takes it as `space: Space` |
| `loaded` | The user's files: `space.loaded.files()` and `space.loaded.reading()` are what `checked` takes |
| `pages` | `page(request, "name.html", **values)`, `see("/path")`, `download(...)`, and `Sent` for a posted form |
| `jobs` | `space.jobs.start(title, work, back)` for long work, with a page that shows progress and can cancel |

A page extends `base.html`, sets `area` to its place in the navigation, and fills the blocks `title` and `main`
(and `head`, for a script or a style sheet from `static/`). The policy allows no inline script or style. `parts.html`
has the macros that pages share.

A browser sees the app under a secret prefix, which the guard strips, so routes know nothing of it. Every address in a
template starts with `{{ base }}`, and in a script with `document.body.dataset.base`. The guard adds it to redirects.
A program sends the token as a Bearer header, and uses no prefix.

A `Refusal` that a route lets go becomes a page with status 422, or JSON under `/api/`. To keep what the user typed,
catch it and render the form again with `faults=error.diagnostics`, which `base.html` shows above the page.

Routes are plain `def`, so they run on worker threads. `tests/serving.py` has the fixtures `client` and `server`.
"""
