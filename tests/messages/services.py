"""The message services on loopback, each as strict as its documents say.

The arguments are the web port and a certificate with its key. Every message that is taken is
printed as a line of JSON. While the file "fail" exists, its status and body are the answer.
"""

import base64
import email
import email.policy
import hashlib
import hmac
import json
import logging
import socket
import ssl
import sys
import time
import warnings
from collections import defaultdict
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

TOKEN = "t0ken-ABCDEF"
SECRET = "SEC+s3cret/x"
arrivals = defaultdict(list)


def say(**fields):
    sys.stdout.write(json.dumps(fields) + "\n")
    sys.stdout.flush()


def too_fast(service, most, seconds):
    return sum(time.monotonic() - at < seconds for at in arrivals[service]) > most


def signed(key, message):
    return base64.b64encode(hmac.digest(key.encode(), message.encode(), hashlib.sha256)).decode()


def wecom(path, query, body):
    text = body["text"]["content"]
    if query.get("key") != [TOKEN]:
        return 200, {"errcode": 93000, "errmsg": f"invalid webhook url, key {query['key'][0]}"}
    if too_fast("wecom", 20, 60):
        return 200, {"errcode": 45009, "errmsg": "api freq out of limit"}
    if len(text.encode()) > 2048 or body["msgtype"] != "text":
        return 200, {"errcode": 40058, "errmsg": "content exceed max length"}
    return 200, {"errcode": 0, "errmsg": "ok"}, text


def dingtalk(path, query, body):
    stamp = query.get("timestamp", ["0"])[0]
    if query.get("access_token") != [TOKEN]:
        return 200, {"errcode": 400101, "errmsg": "token is not exist"}
    if (abs(int(stamp) / 1000 - time.time()) > 3600
            or query["sign"] != [signed(SECRET, f"{stamp}\n{SECRET}")]):
        return 200, {"errcode": 310000, "errmsg": "sign not match"}
    if too_fast("dingtalk", 20, 60):
        return 200, {"errcode": 410100, "errmsg": "send too fast"}
    return 200, {"errcode": 0, "errmsg": "ok"}, body["text"]["content"]


def feishu(path, query, body):
    stamp = body.get("timestamp", "0")
    if (not isinstance(stamp, str) or abs(int(stamp) - time.time()) > 3600
            or body["sign"] != signed(f"{stamp}\n{SECRET}", "")):
        return 200, {"code": 19021, "msg": "sign match fail"}
    if too_fast("feishu", 5, 1) or len(json.dumps(body, ensure_ascii=False).encode()) > 20000:
        return 200, {"code": 9499, "msg": "bad request"}
    return 200, {"code": 0, "msg": "success"}, body["content"]["text"]


def telegram(path, query, body):
    if path != f"/telegram/bot{TOKEN}/sendMessage":
        return 401, {"ok": False, "description": "Unauthorized"}
    if body["chat_id"] != "-1001" or len(body["text"]) > 4096 or "parse_mode" in body:
        return 400, {"ok": False, "description": "Bad Request: chat not found"}
    if too_fast("telegram", 1, 1):
        return 429, {"ok": False, "parameters": {"retry_after": 1}}
    return 200, {"ok": True}, body["text"]


def ntfy(path, query, body):
    if path != "/ntfy/" or body["topic"] != TOKEN or not 1 <= body["priority"] <= 5:
        return 400, {"code": 40009, "error": "invalid request: topic invalid"}
    if len(body["message"].encode()) > 4096:
        return 413, {"code": 41303, "error": "too large"}
    return 200, {"id": "a"}, body["message"]


def teams(path, query, body):
    attachment = body["attachments"][0]
    if (attachment["contentType"] != "application/vnd.microsoft.card.adaptive"
            or query.get("sp") != ["/run"] or len(json.dumps(body)) > 28000):
        return 400, {"error": {"message": "bad card"}}
    return 202, {}, attachment["content"]["body"][0]["text"]


def webhook(path, query, body):
    return 200, {}, body["text"]


class Web(BaseHTTPRequestHandler):
    def do_GET(self):
        say(service="heartbeat", target=self.path)
        self.answer(200, b"")

    def do_POST(self):
        url = urlsplit(self.path)
        service = url.path.split("/")[1]
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        arrivals[service].append(time.monotonic())
        if Path("fail").exists():
            status, answer = Path("fail").read_bytes().split(b" ", 1)
            say(refused=service)
            self.answer(int(status), answer)
            return
        status, answer, *text = globals()[service](url.path, parse_qs(url.query), body)
        if text and self.headers["Content-Type"].startswith("application/json"):
            say(service=service, text=text[0], body=body, target=self.path)
        else:
            say(refused=service)
        self.answer(status, json.dumps(answer).encode())

    def answer(self, status, body):
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


class Mail:
    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("gone@"):
            return "550 no such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        say(service="email", text=mail.get_content(), subject=str(mail["Subject"]),
            headers=mail.keys(), to=envelope.rcpt_tos,
            tls=server.transport.get_extra_info("ssl_object") is not None)
        return "250 queued"


def log_in(server, session, envelope, mechanism, given):
    return AuthResult(success=given == (b"desk@example.org", SECRET.encode()), handled=False)


def mail_port(**options):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    Controller(Mail(), hostname="127.0.0.1", port=port, server_hostname="localhost",
               ready_timeout=60, **options).start()
    return port


logging.disable()
warnings.simplefilter("ignore")
tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
tls.load_cert_chain(sys.argv[2], sys.argv[3])
web = ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1])), Web)
say(ready=True, plain=mail_port(), smtps=mail_port(ssl_context=tls),
    starttls=mail_port(tls_context=tls, require_starttls=True, auth_required=True,
                       authenticator=log_in))
web.serve_forever()
