import { createBrowserRouter, Navigate } from 'react-router';
import { AccountScreen } from '../account/AccountScreen';
import { BackupsScreen } from '../backups/BackupsScreen';
import { BooksReport } from '../corrections/BooksReport';
import { DashboardScreen } from '../dashboard/DashboardScreen';
import { CrashScreen } from '../errors/CrashScreen';
import { AuditLog } from '../events/AuditLog';
import { EventsScreen } from '../events/EventsScreen';
import { WebhooksTab } from '../events/WebhooksTab';
import { FieldsScreen } from '../fields/FieldsScreen';
import { ImportScreen } from '../import/ImportScreen';
import { ItemScreen } from '../items/ItemScreen';
import { ItemsScreen } from '../items/ItemsScreen';
import { OrderScreen } from '../orders/OrderScreen';
import { OrdersScreen } from '../orders/OrdersScreen';
import { LocationsTab } from '../places/LocationsTab';
import { LotScreen } from '../places/LotScreen';
import { LotsTab } from '../places/LotsTab';
import { PlacesScreen } from '../places/PlacesScreen';
import { TransfersTab } from '../places/TransfersTab';
import { ReorderScreen } from '../reorder/ReorderScreen';
import { FinancialReport } from '../reports/FinancialReport';
import { HistoryReport } from '../reports/HistoryReport';
import { ReportsScreen } from '../reports/ReportsScreen';
import { ValuationReport } from '../reports/ValuationReport';
import { ScannerTest } from '../scan/ScannerTest';
import { ScanScreen } from '../scan/ScanScreen';
import { CustomerOrderScreen } from '../selling/CustomerOrderScreen';
import { CustomerOrdersScreen } from '../selling/CustomerOrdersScreen';
import { IdleStockReport } from '../selling/IdleStockReport';
import { MarginsReport } from '../selling/MarginsReport';
import { TurnoverReport } from '../selling/TurnoverReport';

import { BillScreen } from '../bills/BillScreen';
import { BillsScreen } from '../bills/BillsScreen';
import { BuildScreen } from '../making/BuildScreen';
import { BuildsTab } from '../making/BuildsTab';
import { MakingScreen } from '../making/MakingScreen';
import { SuggestionsTab } from '../making/SuggestionsTab';
import { MonthEndScreen } from '../monthEnd/MonthEndScreen';
import { LoginScreen } from '../session/LoginScreen';
import { OnlyFor } from '../session/OnlyFor';
import { SessionGate } from '../session/SessionGate';
import { SupplierScreen } from '../suppliers/SupplierScreen';
import { SuppliersScreen } from '../suppliers/SuppliersScreen';
import { UsersScreen } from '../users/UsersScreen';
import { Shell } from './Shell';

// A new top-level path also needs its line in ConsolePages.java, or it is a 404 after a reload.
const screens = [
  { index: true, element: <DashboardScreen /> },
  { path: 'items', element: <ItemsScreen /> },
  { path: 'items/:id', element: <ItemScreen /> },
  {
    path: 'places',
    element: <PlacesScreen />,
    children: [
      { index: true, element: <LocationsTab /> },
      { path: 'transfers', element: <TransfersTab /> },
      { path: 'lots', element: <LotsTab /> },
      { path: 'reservations', element: <Navigate to="/sales" replace /> },
    ],
  },
  { path: 'places/lots/:id', element: <LotScreen /> },
  {
    path: 'making',
    element: <MakingScreen />,
    children: [
      { index: true, element: <BuildsTab /> },
      { path: 'suggestions', element: <SuggestionsTab /> },
    ],
  },
  { path: 'making/builds/:id', element: <BuildScreen /> },
  { path: 'suppliers', element: <SuppliersScreen /> },
  { path: 'suppliers/:id', element: <SupplierScreen /> },
  { path: 'orders', element: <OrdersScreen /> },
  { path: 'orders/:id', element: <OrderScreen /> },
  { path: 'sales', element: <CustomerOrdersScreen /> },
  { path: 'sales/:id', element: <CustomerOrderScreen /> },
  { path: 'bills', element: <BillsScreen /> },
  { path: 'bills/:id', element: <BillScreen /> },
  { path: 'month-end', element: <MonthEndScreen /> },
  { path: 'scan', element: <ScanScreen /> },
  { path: 'scan/test', element: <ScannerTest /> },
  { path: 'reorder', element: <ReorderScreen /> },
  {
    path: 'reports',
    element: <ReportsScreen />,
    children: [
      { index: true, element: <FinancialReport /> },
      { path: 'valuation', element: <ValuationReport /> },
      { path: 'margins', element: <MarginsReport /> },
      { path: 'idle', element: <IdleStockReport /> },
      { path: 'turnover', element: <TurnoverReport /> },
      { path: 'history', element: <HistoryReport /> },
      { path: 'books', element: <BooksReport /> },
    ],
  },
  { path: 'account', element: <AccountScreen /> },
  {
    element: <OnlyFor role="AUDITOR" />,
    children: [
      {
        path: 'events',
        element: <EventsScreen />,
        children: [
          { index: true, element: <AuditLog /> },
          { element: <OnlyFor role="ADMIN" />, children: [{ path: 'webhooks', element: <WebhooksTab /> }] },
        ],
      },
    ],
  },
  {
    element: <OnlyFor role="ADMIN" />,
    children: [
      { path: 'import', element: <ImportScreen /> },
      { path: 'users', element: <UsersScreen /> },

      { path: 'fields', element: <FieldsScreen /> },
      { path: 'backups', element: <BackupsScreen /> },
    ],
  },
  { path: '*', element: <Navigate to="/" replace /> },
];

export const router = createBrowserRouter([
  {
    errorElement: <CrashScreen />,
    children: [
      { path: 'login', element: <LoginScreen /> },
      { element: <SessionGate />, children: [{ element: <Shell />, children: screens }] },
    ],
  },
]);
