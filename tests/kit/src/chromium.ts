import { chromium } from "playwright-core";
import { findProgram } from "./machine.ts";

export const CHROMIUM =
  process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");

export const launchChromium = () =>
  chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
