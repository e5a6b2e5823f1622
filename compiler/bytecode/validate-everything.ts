// Loaded before the tests, so that all the code that they compile is validated.
import { switchOnValidation } from './validator.ts';

switchOnValidation();
