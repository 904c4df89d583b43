// Starts the explorer, or says why it cannot start.

function giveUp(reason) {
    const loading = document.querySelector(".loading");
    if (loading)
        loading.textContent = reason;
}

// If one of its files does not arrive, the runtime throws outside the promise that it returns, which never settles.
function start() {
    for (const fault of ["error", "unhandledrejection"])
        addEventListener(fault, () => giveUp("The explorer could not be loaded. Check the connection, and reload."));
    window.Blazor.start();
}

// On the project's site this folder is explorer/, and the manual is one level up. Anywhere else there is no link.
async function offerManual() {
    if (!document.baseURI.endsWith("/explorer/"))
        return;
    const above = await fetch("../index.html").then(response => response.ok ? response.text() : "").catch(() => "");
    if (above.includes("Sandpile"))
        Object.assign(document.querySelector("#manual"), { href: "../index.html", hidden: false });
}

if (location.protocol === "file:") {
    giveUp("A browser cannot run the explorer from a file. Serve this folder from a web server: for one, run "
        + "“python3 -m http.server” in it, and open the address that it prints.");
} else {
    offerManual();
    start();
}
