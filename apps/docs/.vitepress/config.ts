import { readdirSync } from "node:fs";
import { type DefaultTheme, defineConfig } from "vitepress";
import { search } from "./search";

function section(
  text: string,
  folder: string,
  pages: Record<string, string>,
): DefaultTheme.SidebarItem {
  return {
    text,
    items: Object.entries(pages).map(([page, title]) => ({
      text: title,
      link: `/${folder}${page}`,
    })),
  };
}

/** A page for each import, as TypeDoc has written them. */
const imports = readdirSync(new URL("../api", import.meta.url))
  .filter((file) => file.startsWith("@"))
  .map((file) => file.replace(/\.md$/, ""))
  .sort()
  .map((page) => [page, page.replaceAll(".", "/")]);

export default defineConfig({
  title: "bloomkit",
  description: "Bloom filters for TypeScript",
  cleanUrls: false,
  head: [["link", { rel: "icon", href: "/icon.svg" }]],
  themeConfig: {
    logo: { src: "/icon.svg", alt: "" },
    search,
    outline: [2, 3],
    nav: [
      { text: "Manual", link: "/getting-started" },
      { text: "Playground", link: "/playground" },
      { text: "Calculator", link: "/calculator" },
      { text: "API", link: "/api/", activeMatch: "/api" },
    ],
    sidebar: {
      "/api/": [
        section("API", "", { "api-summary": "On one page", "api/": "All imports" }),
        section("By import", "api/", Object.fromEntries(imports)),
      ],
      "/": [
        section("Start", "", {
          "getting-started": "Getting started",
          choosing: "Choosing a filter",
          keys: "Keys and batches",
          saving: "Saving and combining",
          programs: "Filters in your program",
          engine: "The WebAssembly engine",
          terms: "Terms",
          playground: "Playground",
          calculator: "Calculator",
        }),
        section("Packages", "packages/", {
          standard: "Standard and blocked",
          fuse: "Fuse",
          compressed: "Compressed",
          expiring: "Expiring",
          counting: "Counting",
          cuckoo: "Cuckoo",
          scalable: "Scalable",
          disk: "Filters on disk",
          redis: "Redis",
          shifting: "Shifting",
          spatial: "Spatial",
          guava: "Guava",
          domains: "Domains",
          cli: "The command",
          lists: "Reading lists",
          core: "Core",
        }),
        section("Recipes", "recipes/", {
          blocklist: "A URL blocklist",
          crawl: "Crawl dedupe",
          cache: "A guard for a cache",
          spelling: "A spelling check",
          tables: "A filter for each table",
          expiry: "Repeats within a day",
          passwords: "Breached passwords",
          ranges: "In object storage",
          swap: "Swapping a file",
        }),
        section("Reference", "", {
          "api-summary": "The API on one page",
          "api/": "API reference",
          benchmarks: "Benchmarks",
          accuracy: "Accuracy",
          maths: "The maths",
          format: "The stored format",
          limits: "Limits, security, promises",
          migrating: "From other libraries",
          architecture: "Architecture",
        }),
      ],
    },
  },
});
