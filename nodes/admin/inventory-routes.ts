import type { Route } from "./route";

export const INVENTORY_ROUTES: readonly Route[] = [];
