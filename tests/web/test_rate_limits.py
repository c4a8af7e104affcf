import socket
import uuid


def ask(client, address="192.0.2.1", **headers):
    return client.get("/api/v1/forms", environ_base={"REMOTE_ADDR": address}, headers=headers)


def test_an_address_past_its_limit_is_refused_and_others_are_not(make_app):
    client = make_app(rate_limit="2/hour").test_client()
    assert [ask(client).status_code for _ in range(3)] == [200, 200, 429]
    refused = ask(client, **{"Accept-Language": "en"})
    assert refused.json["message"].startswith("Too many requests")
    assert refused.headers["Retry-After"] == "3600"
    assert ask(client, "192.0.2.2").status_code == 200
    assert client.get("/healthz", environ_base={"REMOTE_ADDR": "192.0.2.1"}).status_code == 200


def test_one_ipv6_network_is_one_address(make_app):
    client = make_app(rate_limit="1/hour").test_client()
    addresses = ["2001:db8::1", "2001:db8::2", "2001:db8:0:1::1"]
    assert [ask(client, address).status_code for address in addresses] == [200, 429, 200]


def test_a_forwarded_address_counts_only_behind_a_trusted_proxy(make_app):
    def statuses(proxies):
        client = make_app(rate_limit="1/hour", trusted_proxies=proxies).test_client()
        chains = ["192.0.2.7", "192.0.2.8", "192.0.2.9, 192.0.2.8"]
        return [ask(client, **{"X-Forwarded-For": chain}).status_code for chain in chains]

    assert statuses(0) == [200, 429, 429]
    assert statuses(1) == [200, 200, 429]


def test_servers_share_their_counts_through_redis(make_app, redis_url):
    clients = [make_app(rate_limit="2/minute", redis_url=redis_url).test_client() for _ in range(3)]
    address = uuid.uuid4().hex
    assert [ask(client, address).status_code for client in clients] == [200, 200, 429]


def test_with_redis_down_each_process_counts_for_itself(make_app):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        url = f"redis://127.0.0.1:{not_listening.getsockname()[1]}"
        client = make_app(rate_limit="2/hour", redis_url=url).test_client()
        assert [ask(client).status_code for _ in range(3)] == [200, 200, 429]


def test_a_forwarded_address_is_the_same_whatever_its_port(make_app):
    client = make_app(rate_limit="1/hour", trusted_proxies=1).test_client()
    for callers in (
        ["192.0.2.7:50001", "192.0.2.7:50002", "192.0.2.7"],
        ["[2001:db8::1]:50001", "[2001:db8::2]:50002", "[2001:db8::3]", "2001:db8::4"],
    ):
        first, *rest = (ask(client, **{"X-Forwarded-For": each}).status_code for each in callers)
        assert (first, set(rest)) == (200, {429})
