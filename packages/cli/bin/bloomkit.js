#!/usr/bin/env node
require("../dist/bloomkit.cjs");
