import { buildSchema, getIntrospectionQuery, graphqlSync, printSchema } from 'graphql';
import { createOrders, times } from './data.js';

const SCHEMA = `
  enum Status { open paid sent }
  type Customer { name: String!, email: String!, level: Int }
  type Line { item: String!, count: Int!, price: Float! }
  type Order { id: ID!, title: String, status: Status!, customer: Customer!, tags: [String!]!, lines: [Line!]! }
  type Query { orders(status: Status, first: Int = 10): [Order!]! }`;

const QUERY = `
  query Orders($status: Status, $first: Int) {
    orders(status: $status, first: $first) { id title status tags customer { ...Who } lines { item count price } }
  }
  fragment Who on Customer { name email level }`;

export function run() {
  const schema = buildSchema(SCHEMA);
  const all = createOrders(300);
  const rootValue = {
    orders: ({ status, first }) => all.filter((order) => order.status === status).slice(0, first),
  };
  const answers = times(12, (index) => {
    const variableValues = { status: all[index].status, first: 20 + 4 * index };
    return graphqlSync({ schema, source: QUERY, rootValue, variableValues });
  });
  return [answers, graphqlSync({ schema, source: getIntrospectionQuery() }), printSchema(schema)];
}
