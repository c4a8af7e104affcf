# Browsers, nginx, and a throwaway PostgreSQL and Redis on loopback with their files in $scratch.

install_system_packages() {
    local packages=(
        chromium webkit2gtk-driver xvfb nginx-light postgresql redis-server curl git make openssl
    )
    if ! dpkg -s "${packages[@]}" > /dev/null 2>&1; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${packages[@]}" > /dev/null
    fi
}

free_port() {
    python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])'
}

as_postgres() {
    local programs
    programs=$(find /usr/lib/postgresql -maxdepth 2 -name bin | sort -V | tail -n 1)
    (cd / && runuser -u postgres -- "$programs/$1" -D "$scratch/postgresql" "${@:2}" > /dev/null)
}

start_services() {
    local port
    port=$(free_port)
    install -d -o postgres "$scratch/postgresql"
    as_postgres initdb --auth trust --encoding UTF8 --locale C.UTF-8
    as_postgres pg_ctl start --wait --log "$scratch/postgresql/log" \
        --options "-h 127.0.0.1 -p $port -k $scratch/postgresql -N 200"
    export TEST_POSTGRESQL_URL="postgresql://postgres@127.0.0.1:$port/postgres"

    port=$(free_port)
    redis-server --bind 127.0.0.1 --port "$port" --dir "$scratch" --save "" > /dev/null &
    redis_process=$!
    export TEST_REDIS_URL="redis://127.0.0.1:$port"
}

stop_services() {
    as_postgres pg_ctl stop --mode immediate || true
    kill "${redis_process:-}" 2> /dev/null || true
}
