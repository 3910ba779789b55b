"""Evaluates discovery messages as Home Assistant does.

Standard input is a JSON object of retained payloads by topic. Each entity's state is printed.
"""

import json
import sys

import jinja2

retained = json.load(sys.stdin)
environment = jinja2.Environment(undefined=jinja2.StrictUndefined)


def render(template, topic):
    if template is None:
        return retained[topic]
    return environment.from_string(template).render(value_json=json.loads(retained[topic]))


states = {}
for topic, payload in retained.items():
    if topic.startswith("homeassistant/"):
        entity = json.loads(payload)
        is_available = all(render(source.get("value_template"), source["topic"]) == "online"
                           for source in entity["availability"])
        states[topic.split("/")[-2]] = (render(entity["value_template"], entity["state_topic"])
                                        if is_available else "unavailable")
print(json.dumps(states))
