import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "./live.css";

export default DefaultTheme satisfies Theme;
