// Copy Stalemate's dist/ to public/stalemate/.
const base = "/guide/";

export default {
  base,
  title: "Coded storage",
  head: [["script", { type: "module", src: `${base}stalemate/static/embed.js` }]],
  // Without this, Vue would look for a component of that name.
  vue: { template: { compilerOptions: { isCustomElement: (/** @type {string} */ tag) => tag === "stalemate-demo" } } },
  themeConfig: {
    sidebar: [
      { text: "Oblivious updates", link: "/" },
      { text: "Further reading", link: "/reading" },
    ],
  },
};
