// The pattern that TS 38.211 Tables 6.4.1.1.3-1, -2 and 7.4.1.1.2-1, -2 share. It is stated here as arithmetic because
// `lint` needs it for documents, which bring no TS 38.211 table; a test holds it to every row of those tables.

export const cdmGroupCount = (dmrsType: number): number => (dmrsType === 1 ? 2 : 3);

export const cdmGroupOf = (dmrsType: number, port: number): number => Math.floor(port / 2) % cdmGroupCount(dmrsType);

/** The ports of Release 15: 8 or 12. dmrs-TypeEnh adds as many again. */
export const basicPortCount = (dmrsType: number): number => 4 * cdmGroupCount(dmrsType);

/** Ports with w_t = [+1 −1]: 4 to 7 and 12 to 15 of type 1, 6 to 11 and 18 to 23 of type 2. */
export const usesTdOcc = (dmrsType: number, port: number): boolean =>
  port % basicPortCount(dmrsType) >= basicPortCount(dmrsType) / 2;
