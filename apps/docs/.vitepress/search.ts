import type { DefaultTheme } from "vitepress";

/** The parts of a member's entry in the API reference. Each would be a result of its own. */
const PARTS =
  /^#{4,6} (Parameters|Type Parameters|Returns|Throws|Examples?|Get Signature|Call Signature|Extends)$/gm;
const ANCESTRY = /^#{4,6} (Inherited from|Overrides|Implementation of)\n[^#]*/gm;

export const search: DefaultTheme.Config["search"] = {
  provider: "local",
  options: {
    _render: (source, page, markdown) =>
      markdown.render(
        page.relativePath.startsWith("api/")
          ? source.replace(PARTS, "").replace(ANCESTRY, "")
          : source,
        page,
      ),
    miniSearch: {
      searchOptions: {
        // A method's own entry leads, and among classes that share it, the standard filter's. This runs in the page.
        boostDocument(_, term, stored) {
          const { title, titles } = stored as { title: string; titles: string[] };
          if (title.toLowerCase() !== `${term}()`) return 1;
          return titles.includes("BloomFilter") ? 40 : 10;
        },
      },
    },
  },
};
