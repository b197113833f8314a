#!/usr/bin/env node
import "../dist/bloomkit.js";
