// The page behind an iframe: one element, set up by the address.

import "./embed.js";

const demo = document.createElement("stalemate-demo");

function followAddress() {
  const options = new URLSearchParams(`${location.search}&${location.hash.slice(1)}`.replaceAll("&amp;", "&"));
  for (const name of ["lang", "theme", "autoplay", "panels", "controls", "src"]) {
    const value = options.get(name);
    if (value === null) demo.removeAttribute(name);
    else demo.setAttribute(name, value);
  }
  demo.setAttribute("link", location.search + location.hash);
}

followAddress();
addEventListener("hashchange", followAddress);
new MutationObserver(() => Object.assign(document.documentElement.dataset, demo.dataset)).observe(demo, {
  attributes: true,
});
demo.style.setProperty("--stalemate-height", "100vh");
document.body.style.margin = "0";
document.body.appendChild(document.createElement("main")).append(demo);
