export { guardCandidates, looksLikeGuard } from '../guard-candidates.js';
