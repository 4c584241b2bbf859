import { v } from 'claimcheck';

/** A server can check the posted form with this same chain. */
export const signup = v.form({
  name: v.trim().length(2, 40),
  email: v.trim().toLowerCase().email(),
  age: v.toInt().between(18, 120),
  password: v.stringType().minLength(12).sensitive(),
  confirm: v.equals(v.ref('password')).sensitive(),
});
