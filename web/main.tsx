import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/app.tsx";
import { keepKeyboardFocus } from "./app/keep-focus.ts";
import { watchForUpdates } from "./app/updates.ts";
import "./ui/theme.css";

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
keepKeyboardFocus();
if (import.meta.env.PROD) void watchForUpdates();
