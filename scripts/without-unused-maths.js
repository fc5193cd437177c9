/** The methods of decimal.js that no tariff needs, by their long and short names. */
const UNUSED = [
  'cosine cos sine sin tangent tan atan2 hypot',
  'inverseCosine acos inverseSine asin inverseTangent atan',
  'hyperbolicCosine cosh hyperbolicSine sinh hyperbolicTangent tanh',
  'inverseHyperbolicCosine acosh inverseHyperbolicSine asinh inverseHyperbolicTangent atanh',
  'cubeRoot cbrt logarithm log log2 log10 random',
  'toBinary toHexadecimal toHex toOctal toFraction toNearest',
].flatMap((names) => names.split(' '));

const METHOD = new RegExp(`^P\\.(${UNUSED.join('|')}) = [^]*?^};`, 'gm');
const STATIC_METHOD = new RegExp(`^ +Decimal\\.(${UNUSED.join('|')}) = \\1;`, 'gm');

/** A webpack loader that keeps functions.js small: the minifier cannot tell that a method is never called. */
module.exports = (source) => source.replace(METHOD, '').replace(STATIC_METHOD, '');
module.exports.UNUSED = UNUSED;
