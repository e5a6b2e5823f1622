// The reader's pages in the browser. They can be read without any of this.
import { followScroll, forwardAnchor } from './reader-navigation.ts';
import { connectSteps } from './reader-steps.ts';
import { markVariablesOnClick } from './reader-variables.ts';

connectSteps();
markVariablesOnClick();
followScroll();
forwardAnchor();
