import nunjucks from 'nunjucks';
import { createOrders, times } from './data.js';

const TEMPLATE = `
  {% macro price(value) %}<b>{{ value | round(2) }}</b>{% endmacro %}
  <h1>{{ heading | title }}</h1>
  {% for order in orders | sort(false, false, 'title') %}
    <h2 class="{{ 'odd' if loop.index % 2 else 'even' }}">{{ order.title | capitalize }}</h2>
    {% if order.status == 'open' %}{{ order.customer.name | upper }}{% else %}{{ order.tags | join(', ') }}{% endif %}
    {% for line in order.lines %}<li>{{ line.item | truncate(5) }} {{ price(line.count * line.price) }}</li>{% endfor %}
  {% endfor %}`;

export function run() {
  const environment = new nunjucks.Environment([], { autoescape: true });
  const orders = createOrders(120);
  return times(16, (page) =>
    environment.renderString(`${TEMPLATE} page ${page}`, { heading: 'all <orders>', orders }),
  );
}
