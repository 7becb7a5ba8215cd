# Copy Stalemate's dist/ to docs/stalemate/.
site_name: Coded storage
theme:
  name: mkdocs
  highlightjs: false
