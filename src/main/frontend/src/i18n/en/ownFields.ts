export const ownFields = {
  ownFields: {
    title: 'Own fields',
    explanation:
      'Add what your items and suppliers need, such as a shop’s id or a colour. It appears in forms, lists, filters, imports and exports.',
    none: 'No own fields yet.',
    create: 'New field',
    edit: 'Edit field',
    field: 'Own field',
    whole: 'The whole value',
    owners: { ITEM: 'Items', SUPPLIER: 'Suppliers' },
    types: { TEXT: 'Text', NUMBER: 'Number', DATE: 'Date', BOOLEAN: 'Yes or no', CHOICE: 'Choice' },
    minLength: 'Fewest characters',
    maxLength: 'Most characters',
    choicesHint: 'One on each line',
    requiredHint: 'A new record needs it. A stored one may go on without it until one of its own fields is edited.',
    uniqueHint: 'No two records may have the same value.',
    keyHint: 'Programs and exports call the field by its key, which cannot be changed later.',
    discard: 'Delete these values too',
    discardHint: 'The audit log keeps what they were.',
  },
};
