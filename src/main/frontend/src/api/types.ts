import type { components, paths } from './schema';

export type Schemas = components['schemas'];

export type Bill = Schemas['BillResponse'];
export type BillLine = Schemas['BillLineResponse'];
export type Build = Schemas['BuildResponse'];
export type Entry = Schemas['EntryResponse'];
export type Envelope = Schemas['ErrorResponse'];
export type FeedEvent = Schemas['Event'];
export type Item = Schemas['ItemResponse'];
export type Location = Schemas['LocationResponse'];
export type Lot = Schemas['LotResponse'];
export type Offer = Schemas['OfferResponse'];
export type Order = Schemas['OrderResponse'];
export type OrderLine = Schemas['LineResponse'];
export type OrderStatus = Order['status'];
export type Profile = Schemas['Profile'];
export type Reason = Entry['reason'];
export type Recipe = Schemas['RecipeResponse'];
export type Reservation = Schemas['ReservationResponse'];
export type Revaluation = Schemas['RevaluationResponse'];
export type RevaluationRequest = Schemas['RevaluationRequest'];
export type Role = Profile['role'];
export type Settings = Schemas['Settings'];
export type StockRow = Schemas['StockRow'];
export type Suggestion = Schemas['Suggestion'];
export type Supplier = Schemas['SupplierResponse'];
export type User = Schemas['UserResponse'];
export type Warning = Schemas['WarningResponse'];
export type Webhook = Schemas['WebhookResponse'];

/** The query parameters of a GET route. */
export type QueryOf<Path extends keyof paths> = paths[Path] extends { get: { parameters: { query?: infer Query } } }
  ? NonNullable<Query>
  : never;

export interface Page<Row> {
  content: Row[];
  number: number;
  size: number;
  totalElements: number;
  totalPages: number;
}
