// What a channel's label says of its signal. Each instrument ranks channels by these, in its own way.

/** A test for some electrodes of the 10-10 system, alone or with a reference: `C3`, `EEG C3-M2`, `C3A2`, `C3..`. */
export function electrodes(names: string): (label: string) => boolean {
  const pattern = new RegExp(`(^|[^a-z0-9]|eeg)(${names})(?![0-9])([^a-z]|[am][12]|ref|$)`, "i");
  return (label) => pattern.test(label) && !isOtherOrgan(label);
}

const EEG = /eeg|ээг/i;
const ECG = /e[ck]g|экг|^(lead ?|ml|d)?(i{1,3}|av[rlf]|v[1-6]?|mcl\d?|c[ms][1-6])$/i;
const OTHER_ORGAN =
  /e[om]g|эог|^[lr]oc|chin|leg|resp|flow|thor|abd|snor|sa?p?o2$|pleth|temp(?!or)|pulse|press|abp|position/i;
const BOOKKEEPING = /^(sample( index| ?#| number)?|nseq|index|counter|packet.*|di|i[12])$/i;
const isScalpSite = electrodes("(fp|af|f|fc|ft|c|cp|t|tp|p|po|o)(z|[1-9]|10)|iz");

export const isEeg = (label: string): boolean => EEG.test(label) || isScalpSite(label);

export const isOccipital = electrodes("p?o[z1-4]");

export const isEcg = (label: string): boolean => ECG.test(label.trim());

/** Of an ECG's leads, the one that shows its waves best. */
export const isLeadII = (label: string): boolean => /(^|[^i])ii$/i.test(label.trim());

/** Something other than an EEG, whatever electrode it names: `ECG C3` is a chest lead. */
export const isOtherOrgan = (label: string): boolean => (OTHER_ORGAN.test(label) || isEcg(label)) && !EEG.test(label);

/** A column that a device writes beside its measurements: a sample counter or a digital port. */
export const isBookkeeping = (label: string): boolean => BOOKKEEPING.test(label);
