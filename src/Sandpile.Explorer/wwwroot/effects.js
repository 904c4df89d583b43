// What the shell asks of the browser.

let lastFocused = null;
document.addEventListener("focusin", event => lastFocused = event.target);

// The shell scrolls to what an address asks for, after Back too.
history.scrollRestoration = "manual";

// A Topple button goes once its vertex is stable. The next one takes the focus, or else the verdict.
function keepFocus() {
    if (lastFocused?.isConnected === false && document.activeElement === document.body)
        (document.querySelector(".facts button") ?? document.querySelector(".verdict")).focus({ preventScroll: true });
}

// The graph and the chain are of little use without their buttons, which come last so that they are sure to be seen.
function reveal(panel) {
    const parts = { graph: [".facts", ".rules"], levels: [".levels", ".rules"] }[panel] ?? [`.panel.${panel}`];
    for (const part of parts)
        document.querySelector(part)?.scrollIntoView({ block: "nearest" });
}

window.effects = {
    showAddress(query) {
        history.replaceState(null, "", location.pathname + query);
    },

    visit(query) {
        if (query !== location.search)
            history.pushState(null, "", location.pathname + query);
    },

    afterDrawing(panelToReveal) {
        keepFocus();
        if (panelToReveal)
            reveal(panelToReveal);
    },

    saveFile(name, text) {
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
        link.download = name;
        link.click();
        setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    },
};
