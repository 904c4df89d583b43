// A plain static host, which keeps the published files in a subfolder, and a browser to visit it.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";

const types = {
    ".html": "text/html", ".css": "text/css", ".js": "text/javascript",
    ".json": "application/json", ".svg": "image/svg+xml", ".wasm": "application/wasm",
};

export async function serve(root, folder = "/some/course/") {
    const site = { bytesSent: 0 };
    const server = createServer((request, response) => {
        const path = new URL(request.url, site.address).pathname;
        const file = join(root, path.slice(folder.length) || "index.html");
        if (!path.startsWith(folder) || !existsSync(file))
            return response.writeHead(404).end();
        const compressed = existsSync(`${file}.br`);
        const body = readFileSync(compressed ? `${file}.br` : file);
        site.bytesSent += body.length;
        response.setHeader("Content-Type", types[extname(file)] ?? "application/octet-stream");
        response.writeHead(200, compressed ? { "Content-Encoding": "br" } : {}).end(body);
    });
    await new Promise(listening => server.listen(0, "127.0.0.1", listening));
    site.address = `http://127.0.0.1:${server.address().port}${folder}`;
    site.close = () => server.close();
    return site;
}

export const launch = executablePath => chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});
