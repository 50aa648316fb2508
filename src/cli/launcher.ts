#!/usr/bin/env node
import { BundleLoader } from "./bundle-loader";

// Output is written synchronously. Left to end by itself, Node would first free its heap, a page at a time.
if (new BundleLoader(__dirname).main(process.argv.slice(2))) process.exit();
