// JavaScript's levels of precedence. Higher binds tighter. The binary operators' levels are in the table.
export const COMMA = 1;
export const ASSIGNMENT = 2;
export const POWER = 13;
export const PREFIX = 14;
export const POSTFIX = 15;
export const ACCESS = 17;
export const ATOM = 18;
