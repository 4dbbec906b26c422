import type { Webhook } from '../api/types';

export const hostOf = ({ url }: Webhook) => url.split(/[/?]+/)[1] ?? url;

/** Three failures in a row take six seconds, so they are more than a hiccup. */
export const keepsFailing = ({ failures }: Webhook) => failures >= 3;

export const REFRESH_MS = 5000;
