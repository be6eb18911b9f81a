// What LaTeX can print with no package loaded, under pdflatex as well as xelatex and lualatex.

/** From words such as `≥geq`: a character, and then its command's name. */
function commands(words: string, write: (name: string) => string): [string, string][] {
  return words
    .trim()
    .split(/\s+/)
    .map((word) => [word.charAt(0), write(word.slice(1))]);
}

const GREEK = `
  αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu ξxi
  πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
  ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega`;
const GREEK_LIKE_LATIN = 'ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo';
const MATHS = `
  ≥geq ⩾geq ≧geq ≤leq ⩽leq ≦leq ≠neq ≈approx ∼sim ≃simeq ≅cong ≡equiv ∝propto ≪ll ≫gg ±pm ∓mp ×times ÷div ·cdot ⋅cdot
  ∙bullet ∗ast ⋆star ★star ∘circ ○circ ●bullet ∞infty ∂partial ∇nabla √surd ∑sum ∏prod ∫int ∈in ∉notin ∋ni ⊂subset ⊃supset
  ⊆subseteq ⊇supseteq ∪cup ∩cap ∖setminus ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee ⊕oplus ⊗otimes ⊥perp ∥parallel ∣mid
  ‖Vert ∠angle △triangle ◇diamond ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⋯cdots ℓell ℏhbar ℵaleph →rightarrow
  ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ↗nearrow ↘searrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto
  ⇌rightleftharpoons ♠spadesuit ♣clubsuit ♥heartsuit ♦diamondsuit ♯sharp ♭flat`;

/** Characters that are commands to TeX, or that its default fonts lack or print as something else. */
export const REPLACEMENTS: ReadonlyMap<string, string> = new Map([
  ...[...'%&_#{}$'].map((special): [string, string] => [special, `\\${special}`]),
  ...commands('\\backslash ~asciitilde ^asciicircum <less >greater |bar `asciigrave', (name) => `\\text${name}{}`),
  ...commands(GREEK, (name) => `\\ensuremath{\\${name}}`),
  ...commands(GREEK_LIKE_LATIN, (letter) => letter),
  ...commands(MATHS, (name) => `\\ensuremath{\\${name}}`),
  ['−', '\\ensuremath{-}'],
  ['′', '\\ensuremath{^\\prime}'],
  ['″', '\\ensuremath{^{\\prime\\prime}}'],
  ['⁄', '/'],
  ['∕', '/'],
  ['∶', ':'],
  ['ʼ', '’'],
  ['\u2010', '-'],
  ['\u2011', '\\mbox{-}'],
  ['\u2012', '–'],
  ['\u2015', '—'],
  ['\u00a0', '~'],
  ['\u2009', '\\,'],
  ['\u202f', '\\,'],
  ['\u00ad', '\\-'],
]);

/** By combining mark. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  commands(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0305= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0323d \u0327c \u0331b',
    (name) => `\\${name}`,
  ),
);

/** In LaTeX's T1 font encoding, but an error in the default OT1. */
export const NEEDS_T1 = /[«»‹›‚„ÐðÞþĐđŊŋĄąĘęĮįŲųǪǫ]/;

/** What pdflatex reads as it stands. It is tested after the two above. */
export const READ_AS_IS = /(?![ĦħĸĿŀŉŦŧſ])[ -~¡-žȘ-ț–—‘’“”†‡•…‰€™]/;
