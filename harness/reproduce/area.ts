export type Areas = Record<string, number>;
