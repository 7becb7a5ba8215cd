project = "Storage notes"
# Copy dist/ to extra/stalemate/. Sphinx copies that folder as it is.
html_extra_path = ["extra"]
exclude_patterns = ["extra"]
html_theme_options = {"navigation_with_keys": True}
