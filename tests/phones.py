"""Simulated phones, which have cookies and no scripts. The benchmarks use these too."""

import re
import socket
import urllib.request
from html import unescape
from urllib.error import HTTPError
from urllib.parse import urlencode


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Phone:
    def __init__(self, url):
        self.url, self.cookies = url, urllib.request.HTTPCookieProcessor()
        self._browser = urllib.request.build_opener(urllib.request.ProxyHandler({}), self.cookies)

    def open(self, path="/", data=None, **headers):
        """Load a page, and return its status. `page` and `words` then hold it."""
        try:
            reply = self._browser.open(
                urllib.request.Request(self.url + path, data, headers), timeout=30
            )
        except HTTPError as refusal:
            reply = refusal
        with reply:
            self.page = reply.read().decode()
        return reply.status

    def send(self, *ids):
        return self.open("/", urlencode([("tick", one) for one in ids]).encode())

    def vote(self, *ids):
        self.open()
        return self.send(*ids)

    @property
    def words(self):
        body = re.sub(r"(?s)<(style|script).*?</\1>|<[^>]+>", " ", self.page)
        return " ".join(unescape(body).split())

    @property
    def order(self):
        return re.findall(r'name="tick" value="([^"]*)"', self.page)

    @property
    def ticked(self):
        return set(re.findall(r'name="tick" value="([^"]*)"[^>]* checked', self.page))
