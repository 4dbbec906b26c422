export interface Login {
  email: string;
  password: string;
}

export const ADMIN: Login = { email: 'admin@example.com', password: 'browser-test-password' };
