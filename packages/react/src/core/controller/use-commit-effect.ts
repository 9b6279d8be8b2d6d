import { useEffect, useLayoutEffect } from 'react';

/** A layout effect that React 18 does not warn of on a server. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
