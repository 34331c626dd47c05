// The pattern that TS 38.211 Tables 6.4.1.1.3-1, -2 and 7.4.1.1.2-1, -2 share. It is stated here as arithmetic because
// `lint` needs it for documents, which bring no TS 38.211 table; a test holds it to every row of those tables.

export const cdmGroupCount = (dmrsType: number): number => (dmrsType === 1 ? 2 : 3);

export const cdmGroupOf = (dmrsType: number, port: number): number => Math.floor(port / 2) % cdmGroupCount(dmrsType);

/** The ports of Release 15: 8 or 12. dmrs-TypeEnh adds as many again. */
export const basicPortCount = (dmrsType: number): number => 4 * cdmGroupCount(dmrsType);
