# Sourced by the other scripts: installs what the tests need, unless it is there.
# System packages come from apt (Debian 12). Downloads are kept outside the checkout.

cache=${LISAD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lisad}
mkdir -p "$cache"

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
	local missing=() package
	for package in "$@"; do
		dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
	done
	[ ${#missing[@]} = 0 ] && return
	echo "installing ${missing[*]}" >&2
	as_root apt-get update -qq
	as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

need_node() {
	command -v npm >/dev/null || need_packages nodejs npm
}

# Usage: unpack SUITE FOLDER PACKAGE...
# Puts the packages of another Debian release in FOLDER/root, with all their libraries. The system is left as it is.
unpack() {
	local suite=$1 dir=$2 mirror
	shift 2
	echo "unpacking $* of Debian $suite into $dir" >&2
	rm -rf "$dir"
	mkdir -p "$dir"/apt/{lists/partial,archives/partial,none} "$dir/root"
	touch "$dir/apt/status"
	as_root apt-get update -qq
	# shellcheck disable=SC2016
	mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >"$dir/apt/sources.list"
	local apt=(apt-get -qq -o "Dir::State::lists=$dir/apt/lists" -o "Dir::State::status=$dir/apt/status"
		-o "Dir::Cache=$dir/apt" -o "Dir::Etc::sourcelist=$dir/apt/sources.list" -o "Dir::Etc::sourceparts=$dir/apt/none"
		-o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
	"${apt[@]}" update >&2
	"${apt[@]}" install -y --download-only --no-install-recommends "$@" >&2
	find "$dir/apt/archives" -name '*.deb' -exec dpkg-deb -x {} "$dir/root" \;
	rm -rf "$dir/apt"
}

# Usage: launcher FOLDER PROGRAM [LINE]
# Writes a script in FOLDER that starts an unpacked program through its own loader, since ours is too old for it.
# LINE runs first, and may use $root and $libraries.
launcher() {
	local dir=$1 program=$2 loader
	loader=$(find "$dir/root/usr/lib" -type f -name 'ld-linux*' | sed -n 1p)
	cat >"$dir/${program##*/}" <<-END
		#!/bin/sh
		root='$dir/root' libraries='${loader%/*}'
		${3:-}
		exec '$loader' --library-path "\$libraries" "\$root/$program" "\$@"
	END
	chmod +x "$dir/${program##*/}"
}

# Debian 12 has Neovim 0.7, the oldest that the plugin supports. Debian sid has the newest.
need_newer_neovim() {
	local dir=$cache/neovim-sid
	export LISAD_TEST_NEWER_NVIM=$dir/nvim
	"$dir/nvim" --version >/dev/null 2>&1 && return
	unpack sid "$dir" neovim
	# shellcheck disable=SC2016
	launcher "$dir" usr/bin/nvim 'export VIMRUNTIME="$root/usr/share/nvim/runtime" LUA_CPATH="$libraries/lua/5.1/?.so;;"'
}

# Only Debian sid has MySQL and DuckDB. Sets $sid, which holds mysqld, duckdb and mysql-data.
# That is an empty data folder: to copy one is much quicker than to make one.
need_mysql_and_duckdb() {
	sid=$cache/sid
	[ -d "$sid/mysql-data" ] && return
	unpack sid "$sid" mysql-server-core duckdb
	launcher "$sid" usr/sbin/mysqld
	launcher "$sid" usr/bin/duckdb
	"$sid/mysqld" --no-defaults --initialize-insecure --basedir="$sid/root/usr" --datadir="$sid/unfinished" \
		--user="$(id -un)" --secure-file-priv=NULL --innodb-redo-log-capacity=16M >"$sid/initialize.log" 2>&1 || {
		tail -40 "$sid/initialize.log" >&2
		return 1
	}
	mv "$sid/unfinished" "$sid/mysql-data"
}

# Debian 12 has PostgreSQL 15, which lacks PERIOD and NOT ENFORCED. Sets $newer_postgres, a folder that may be moved.
# Its programs start each other by name, so each is replaced by a script that goes through the newer loader.
need_newer_postgres() {
	newer_postgres=$cache/postgres-18
	[ -e "$newer_postgres/bin" ] && return
	unpack sid "$newer_postgres" postgresql-18
	local programs=root/usr/lib/postgresql/18/bin loader program
	loader=$(cd "$newer_postgres" && find root/usr/lib -type f -name 'ld-linux*' | sed -n 1p)
	for program in initdb pg_ctl postgres; do
		mv "$newer_postgres/$programs/$program"{,.real}
		cat >"$newer_postgres/$programs/$program" <<-END
			#!/bin/sh
			self=\$(readlink -f "\$0")
			top=\${self%/$programs/*}
			exec "\$top/$loader" --library-path "\$top/${loader%/*}" --argv0 "\$self" "\$self.real" "\$@"
		END
		chmod +x "$newer_postgres/$programs/$program"
	done
	ln -s "$programs" "$newer_postgres/bin"
}

# Usage: unpack_node FOLDER
# Writes FOLDER/node, which starts the Node.js of Debian sid. The headers for native modules are under FOLDER/root/usr.
unpack_node() {
	local dir=$1
	unpack sid "$dir" nodejs libnode-dev
	ln -s ../uv.h ../uv "$dir/root/usr/include/node/"
	# Debian's build reads parts of itself from a fixed folder. It gets another name of the
	# same length, which leads to the folder that the launcher opens as descriptor 9.
	find "$dir/root/usr/lib" -type f -name 'libnode.so.*' \
		-exec env LC_ALL=C sed -i 's|/usr/share/nodejs/|/proc/self/fd/9///|g' {} +
	# Node.js would take the loader for itself, and start that as its child.
	echo 'process.execPath = __dirname + "/node";' >"$dir/exec-path.cjs"
	# shellcheck disable=SC2016
	launcher "$dir" usr/bin/node 'exec 9<"$root/usr/share/nodejs"; set -- --require "$root/../exec-path.cjs" "$@"'
}

# VS Code runs as code-server, which needs Node.js 24. Debian 12 has 18.
need_code_server() {
	local dir=$cache/code-server-4.139.1-sid
	need_packages chromium fonts-dejavu-core
	export LISAD_TEST_CODE_SERVER=$dir
	[ -e "$dir/installed" ] && return
	echo "installing code-server into $dir" >&2
	need_packages libkrb5-dev pkg-config g++ make python3
	rm -rf "$dir"
	unpack_node "$dir/node"
	(
		cd "$dir" || exit
		echo '{"private": true}' >package.json
		# Debian's npm would build native modules for the system's Node.js, so npm's own release does it.
		npm install --no-audit --no-fund npm@11 || exit
		# code-server refuses any other major version unless it is told to, and sid's moves.
		FORCE_NODE_VERSION=$("$dir/node/node" -p 'parseInt(process.versions.node)') \
			PATH=$dir/node:$dir/node_modules/.bin:$PATH npm_config_nodedir=$dir/node/root/usr \
			npm install --no-audit --no-fund code-server@4.139.1
	) >"$dir/install.log" 2>&1 || {
		tail -40 "$dir/install.log" >&2
		return 1
	}
	mkdir -p "$dir/node_modules/node/bin" # where the editor's tests look
	ln -s "$dir/node/node" "$dir/node_modules/node/bin/node"
	touch "$dir/installed"
}
