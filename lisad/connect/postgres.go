package connect

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgconn/ctxwatch"
)

// libpqNames has libpq's options by their keys, which covers most of JDBC's
// spellings too, and the servers' settings that are not in lower case.
var libpqNames = byKey(`host hostaddr port passfile service servicefile options application_name fallback_application_name
	connect_timeout client_encoding keepalives keepalives_idle keepalives_interval keepalives_count tcp_user_timeout replication
	sslcert sslkey sslpassword sslcertmode sslrootcert sslcrl sslcrldir sslsni sslnegotiation sslcompression
	ssl_min_protocol_version ssl_max_protocol_version min_protocol_version max_protocol_version
	channel_binding require_auth requirepeer gssencmode gsslib gssdelegation krbsrvname krbspn
	oauth_issuer oauth_client_id oauth_client_secret oauth_scope scram_client_key scram_server_key sslkeylogfile
	target_session_attrs load_balance_hosts timezone datestyle intervalstyle`)

func byKey(names string) map[string]string {
	all := map[string]string{}
	for name := range strings.FieldsSeq(names) {
		all[fold(name)] = name
	}
	return all
}

var sslModes = map[level]string{
	disabled:   "disable",
	allowed:    "allow",
	preferred:  "prefer",
	required:   "require",
	verifyCA:   "verify-ca",
	verifyHost: "verify-full",
}

// serverTypes turns JDBC's targetServerType into the values of target_session_attrs to try.
var serverTypes = map[string][]string{
	"any":             {"any"},
	"primary":         {"read-write"},
	"master":          {"read-write"},
	"secondary":       {"read-only"},
	"slave":           {"read-only"},
	"preferprimary":   {"read-write", "any"},
	"prefersecondary": {"prefer-standby"},
	"preferslave":     {"prefer-standby"},
}

// postgresOptions turns every tool's options into libpq's.
type postgresOptions struct {
	*plan
	address
	settings   map[string]string
	encryption encryption
	targets    []string
	// prisma and trusting say that sslaccept, or JDBC's factory that checks nothing, was named.
	prisma, trusting bool
}

func (p *plan) postgres(a address) error {
	r := postgresOptions{plan: p, address: a, settings: map[string]string{}}
	if err := r.readAll(); err != nil {
		return err
	}
	if r.targets == nil {
		return r.addConnector()
	}
	for _, target := range r.targets {
		r.settings["target_session_attrs"] = target
		if err := r.addConnector(); err != nil {
			return err
		}
	}
	return nil
}

func (r *postgresOptions) addConnector() error {
	config, err := r.config()
	if err != nil {
		return err
	}
	config.Password = cmp.Or(r.password, config.Password)
	r.secrets = append(r.secrets, config.Password)
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, connectTimeout) // which is for each host
	r.timeout = config.ConnectTimeout * time.Duration(len(hostsOf(config)))
	// No named statements, which a pooler between us and the server would lose.
	config.DefaultQueryExecMode = pgx.QueryExecModeExec
	// By default a cancelled query only loses its connection, and runs on.
	config.BuildContextWatcherHandler = func(c *pgconn.PgConn) ctxwatch.Handler {
		return &pgconn.CancelRequestContextWatcherHandler{Conn: c, DeadlineDelay: 2 * time.Second}
	}
	r.connectors = append(r.connectors, newPostgresConnector(config))
	return nil
}

func (r *postgresOptions) readAll() error {
	r.takeHostOptions()
	// What the address leaves out comes from the PG variables.
	for name, value := range map[string]string{
		"host": strings.Join(r.hosts, ","), "port": strings.Join(r.ports, ","), "user": r.user, "dbname": r.database,
	} {
		if strings.Trim(value, ",") != "" {
			r.settings[name] = value
		}
	}
	if r.isJDBC() && r.settings["host"] == "" && os.Getenv("PGHOST") == "" {
		r.settings["host"] = "localhost" // Java has no sockets
	}
	for _, o := range r.options {
		if err := r.read(o); err != nil {
			return err
		}
	}
	if r.trusting {
		r.encryption.usual = min(r.encryption.usual, required)
	}
	if r.encryption.mode == unsaid && strings.HasPrefix(os.Getenv("PGREQUIRESSL"), "1") {
		r.encryption.demand(option{name: "PGREQUIRESSL"}, required)
	}
	if cmp.Or(r.settings["sslrootcert"], os.Getenv("PGSSLROOTCERT")) == "system" {
		r.encryption.demand(option{name: "sslrootcert"}, verifyHost)
	}
	// Prisma's sslcert is the authority's. libpq's is our own, and needs a key.
	if cert := r.settings["sslcert"]; cert != "" && r.settings["sslkey"] == "" && r.settings["sslrootcert"] == "" {
		if key := defaultKey(); key != "" && !r.prisma {
			r.settings["sslkey"] = key
		} else {
			r.settings["sslrootcert"] = cert
			r.settings["sslcert"] = ""
			r.settings["sslkey"] = ""
			r.encryption.demand(option{name: "sslcert"}, required)
		}
	}
	return nil
}

// takeHostOptions reads SQLAlchemy's way to name several hosts: ?host=a:5432&host=b:5433.
func (r *postgresOptions) takeHostOptions() {
	var listed address
	r.options = slices.DeleteFunc(slices.Clone(r.options), func(o option) bool {
		hasPort := o.name == "host" && strings.Count(o.value, ":") == 1 && !strings.HasPrefix(o.value, "/")
		return hasPort && listed.readHosts(o.value) == nil
	})
	if listed.hosts != nil {
		r.hosts = listed.hosts
		r.ports = listed.ports
	}
}

// defaultKey returns the private key that libpq would use, if there is one.
func defaultKey() string {
	if key := os.Getenv("PGSSLKEY"); key != "" {
		return key
	}
	home, _ := os.UserHomeDir()
	if key := filepath.Join(home, ".postgresql", "postgresql.key"); exists(key) {
		return key
	}
	return ""
}

func (r *postgresOptions) read(o option) error {
	switch key := o.key(); key {
	case "sslmode":
		return r.encryption.setMode(o)
	case "ssl", "usessl", "tls", "encrypt":
		if r.isJDBC() || key != "ssl" {
			return r.encryption.turn(o, verifyHost)
		}
		return r.encryption.turn(o, required)
	case "requiressl":
		return r.encryption.demandIf(o, required)
	case "sslaccept":
		r.prisma = true
		return r.encryption.accept(o)
	case "sslfactory":
		return r.readFactory(o)
	case "schema":
		r.settings["search_path"] = pgx.Identifier{o.value}.Sanitize()
	case "currentschema", "schemasearchpath":
		r.settings["search_path"] = o.value
	case "pgport":
		r.settings["port"] = o.value
	case "pgbouncer": // we always behave as a pooler needs
	case "socket", "unixsock", "unixsocket", "pghost":
		r.settings["host"] = o.value
	case "targetservertype":
		targets, ok := serverTypes[fold(o.value)]
		if !ok {
			return o.mustBe("any, primary, secondary, preferPrimary or preferSecondary")
		}
		r.targets = targets
	default:
		if name, ok := libpqNames[key]; ok {
			r.settings[name] = o.value
		} else if r.isServerSetting(o) {
			r.settings[o.name] = o.value
		} else {
			return r.ignore(o)
		}
	}
	return nil
}

func (r *postgresOptions) readFactory(o option) error {
	switch strings.TrimPrefix(o.value, "org.postgresql.ssl.") {
	case "NonValidatingFactory":
		r.trusting = true
	case "LibPQFactory", "jdbc4.LibPQFactory", "DefaultJavaSSLFactory": // the files named, or else the system's authorities
	default:
		return o.refusal()
	}
	return nil
}

// config has the driver join our settings with the service file and the PG variables.
func (r *postgresOptions) config() (*pgx.ConnConfig, error) {
	// A socket's own path stands for its folder and its port.
	if folder, port, ok := strings.Cut(r.settings["host"], "/.s.PGSQL."); ok {
		r.settings["host"] = folder
		r.settings["port"] = port
	}
	l, err := r.encryption.level()
	if err != nil {
		return nil, err
	}
	// A mere ssl=true must not weaken a mode that the variables or the service give.
	givenElsewhere := l == required && r.encryption.mode == unsaid && r.insistsOnTLS()
	if l != unsaid && !givenElsewhere {
		r.settings["sslmode"] = sslModes[l]
	}
	config, err := parseConfig(r.settings)
	if err != nil {
		return nil, err
	}
	if addresses := cmp.Or(config.RuntimeParams["hostaddr"], os.Getenv("PGHOSTADDR")); addresses != "" && usesSocket(config) {
		r.settings["host"] = addresses
		if config, err = parseConfig(r.settings); err != nil {
			return nil, err
		}
	}
	if usesSocket(config) && (l >= required || r.insistsOnTLS()) {
		return nil, errors.New("encryption is asked for, but PostgreSQL has none on a socket; name a host, or ask for sslmode=disable")
	}
	return config, r.finishLibpq(config)
}

// insistsOnTLS reports whether the settings, with those from elsewhere, would
// refuse a host that has no TLS.
func (r *postgresOptions) insistsOnTLS() bool {
	// The last of a keyword's values counts. Nothing is contacted.
	config, err := pgconn.ParseConfig(formatKeywords(r.settings) + " host=localhost port=5432 sslcert='' sslkey='' sslrootcert=''")
	return err == nil && config.TLSConfig != nil && len(config.Fallbacks) == 0
}

func parseConfig(settings map[string]string) (*pgx.ConnConfig, error) {
	config, err := pgx.ParseConfig(formatKeywords(settings))
	if bad, ok := errors.AsType[*pgconn.ParseConfigError](err); ok {
		bad.ConnString = ""
		return nil, errors.New(strings.TrimPrefix(bad.Error(), "cannot parse ``: "))
	}
	return config, err
}
