//go:build unix

package connect

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"io"
	"net"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"lisad-ls/internal/testkit"
)

// certificate returns a server's, for 127.0.0.1 or for another name, and the file that vouches for it.
func certificate(t *testing.T, forUs bool) (*tls.Config, string) {
	public, private, _ := ed25519.GenerateKey(rand.Reader)
	c := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), DNSNames: []string{"other.invalid"}}
	if forUs {
		c.IPAddresses = []net.IP{net.IPv4(127, 0, 0, 1)}
	}
	der, err := x509.CreateCertificate(rand.Reader, c, c, public, private)
	if err != nil {
		t.Fatal(err)
	}
	file := testkit.Write(t, t.TempDir(), "ca.pem", string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})))
	return &tls.Config{Certificates: []tls.Certificate{{Certificate: [][]byte{der}, PrivateKey: private}}}, file
}

func listen(t *testing.T, network, address string, serve func(net.Conn)) string {
	l, err := net.Listen(network, address)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = l.Close() })
	go func() {
		for c, err := l.Accept(); err == nil; c, err = l.Accept() {
			go func() {
				defer c.Close()
				serve(c)
			}()
		}
	}()
	return l.Addr().String()
}

// hangsUp returns the address of a host that is out of order.
func hangsUp(t *testing.T) string { return listen(t, "tcp", "127.0.0.1:0", func(net.Conn) {}) }

func relayTo(server string) func(net.Conn) {
	return func(c net.Conn) {
		if s, err := net.Dial("tcp", server); err == nil {
			go func() {
				defer s.Close()
				_, _ = io.Copy(s, c)
			}()
			_, _ = io.Copy(c, s)
		}
	}
}

// answer returns a query's one value, or the error.
func answer(t *testing.T, source, query string, args ...any) string {
	db, err := Open(t.Context(), source, "")
	if err != nil {
		return err.Error()
	}
	defer db.Close()
	tx, err := db.BeginTx(t.Context(), nil)
	if err != nil {
		return err.Error()
	}
	defer func() { _ = tx.Rollback() }()
	var value string
	if err := tx.QueryRow(query, args...).Scan(&value); err != nil {
		return db.Explain(err).Error()
	}
	return value
}

func expect(t *testing.T, words *strings.Replacer, query string, cases map[string]string) {
	t.Helper()
	for source, want := range cases {
		if got := answer(t, words.Replace(source), query); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}

func TestPostgresTakesWhatPeoplePaste(t *testing.T) {
	made := testkit.NewDatabase(t, "postgres")
	made.Exec(`CREATE TABLE t AS SELECT 'in public' v; CREATE SCHEMA "App"; CREATE TABLE "App".t AS SELECT 'in App' v;`)
	u, _ := url.Parse(made.URL)
	password, _ := u.User.Password()
	folder := t.TempDir()
	listen(t, "unix", filepath.Join(folder, ".s.PGSQL.7"), relayTo(u.Host))
	config, authority := certificate(t, true)
	secure := listen(t, "tcp", "127.0.0.1:0", func(c net.Conn) {
		_, _ = io.ReadFull(c, make([]byte, 8))
		_, _ = c.Write([]byte("S"))
		relayTo(u.Host)(tls.Server(c, config))
	})
	for name, value := range map[string]string{
		"PGHOST": u.Hostname(), "PGPORT": u.Port(), "PGUSER": u.User.Username(), "PGPASSWORD": password, "PGDATABASE": made.Name,
		"HOME": t.TempDir(),
	} {
		t.Setenv(name, value)
	}
	words := strings.NewReplacer("$URL", made.URL, "$HOST", u.Host, "$PORT", u.Port(), "$DB", made.Name, "$PASS", password,
		"$DIR", folder, "$ESCAPED", url.PathEscape(folder), "$TLS", secure, "$CA", authority, "$CLOSED", hangsUp(t))
	const none = "the server offers none"
	expect(t, words, "SELECT v FROM t", map[string]string{
		"postgres://": "in public",
		"host=127.0.0.1 port=$PORT dbname=$DB password='$PASS' keepalives_idle=5 gssencmode=prefer": "in public",
		"host=name.invalid hostaddr=127.0.0.1 target_session_attrs=read-write":                      "in public",
		"postgresql+psycopg2://$HOST/$DB?options=-csearch_path%3D%22App%22":                         "in App",
		"$URL?schema=App&pgbouncer=true&connection_limit=1":                                         "in App",
		`jdbc:postgresql://$HOST/$DB?password=$PASS&currentSchema="App"&prepareThreshold=0`:         "in App",
		"postgres://$ESCAPED:7/$DB":                            "in public",
		"postgres:///$DB?host=$DIR&port=7":                     "in public",
		"postgres:///$DB?unix_sock=$DIR/.s.PGSQL.7":            "in public",
		"$URL?options=-c+search_path%3D%22App%22+-c+jit%3Doff": "in App",
		"$URL?schema_search_path=%22App%22,+public&pool=5&timeout=5000&encoding=unicode&min_messages=warning":    "in App",
		"$URL?oauth_client_secret=s3cret&sslkeylogfile=keys&sslcompression=1":                                    "in public",
		"postgresql+psycopg2:///$DB?host=$CLOSED&host=$HOST":                                                     "in public",
		"jdbc:postgresql://$CLOSED,$HOST/$DB?targetServerType=preferPrimary":                                     "in public",
		"jdbc:postgresql://$HOST/$DB?targetServerType=preferPrimary&options=-c+default_transaction_read_only=on": "in public",
		"jdbc:postgresql://$HOST/$DB?sslResponseTimeout=5000&gsslib=auto&tcpKeepAlive":                           "in public",
		"jdbc:postgresql://?PGHOST=127.0.0.1&PGPORT=$PORT&PGDBNAME=$DB":                                          "in public",
		`postgres://$TLS?ssl={"rejectUnauthorized":false,"minVersion":"TLSv1.3"}`:                                "in public",
		"postgres://$TLS?ssl={}":                       "unknown authority",
		"$URL?no_such=1":                               "no_such",
		"$URL?ssl=true":                                none,
		"$URL?encrypt=true":                            none,
		"$URL?sslrootcert=system":                      none,
		"$URL?channel_binding=require":                 "channel binding",
		"postgres://$TLS?sslmode=require":              "in public",
		"postgres://$TLS?sslaccept=strict":             "unknown authority",
		"postgres://$TLS?sslaccept=strict&sslcert=$CA": "in public",
		"jdbc:postgresql://$TLS/?ssl=true":             "unknown authority",
		"jdbc:postgresql://$TLS/?ssl&sslrootcert=$CA":  "in public",
		"jdbc:postgresql://$TLS/?ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory": "in public",
	})
	for _, c := range [][4]string{
		{"PGSSLMODE", "require", "postgres://", none},
		{"PGSSLROOTCERT", "system", "postgres://", none},
		{"PGREQUIRESSL", "1", "postgres://", none},
		{"PGGSSENCMODE", "require", "postgres://", "PGGSSENCMODE=require"},
		{"PGCHANNELBINDING", "require", "postgres://", "channel binding"},
		{"PGSSLMODE", "verify-full", "postgres://$TLS?ssl=true", "unknown authority"},
		{"PGSSLMODE", "require", "host=$DIR port=7", "none on a socket"},
	} {
		t.Setenv(c[0], c[1])
		expect(t, words, "SELECT v FROM t", map[string]string{c[2]: c[3]})
		t.Setenv(c[0], "")
	}
}

func TestMySQLTakesWhatPeoplePaste(t *testing.T) {
	for _, target := range []string{"mysql", "mariadb"} {
		made := testkit.NewDatabase(t, target)
		u, _ := url.Parse(made.URL)
		password, _ := u.User.Password()
		socket := listen(t, "unix", filepath.Join(t.TempDir(), "s"), relayTo(u.Host))
		file := testkit.Write(t, t.TempDir(), "my.cnf", "[mysqld]\nport = 1\n[client]\nhost = 127.0.0.1 # here\nport="+u.Port()+
			"\nuser = "+u.User.Username()+"\npassword = \""+password+"\"\nno-beep\n[shop]\ndatabase = "+made.Name)
		words := strings.NewReplacer("$LOGIN", u.User.String(), "$HOST", u.Host, "$DB", made.Name,
			"$USER", u.User.Username(), "$PASS", password, "$SOCKET", socket, "$CLOSED", hangsUp(t), "$PORT", u.Port(), "$FILE", file)
		expect(t, words, "SELECT CONCAT(DATABASE(), ' ', @@wait_timeout)", map[string]string{
			"jdbc:mysql://$HOST/$DB?user=$USER&password=$PASS&serverTimezone=UTC":                                               made.Name,
			"jdbc:mariadb://$HOST/$DB?user=$USER&password=$PASS&connectTimeout=90000":                                           made.Name,
			"mysql+pymysql://$LOGIN@/$DB?unix_socket=$SOCKET&charset=utf8mb4":                                                   made.Name,
			"mysql://$LOGIN@$HOST/$DB?connection_limit=5&ssl-mode=PREFERRED":                                                    made.Name,
			"mysql2://$LOGIN@$HOST/$DB?timeout=5000&pool=5&encoding=utf8mb4&reconnect=true&checkout_timeout=5&secure_auth=true": made.Name,
			"mysql+pymysql://$LOGIN@$HOST/$DB?init_command=SET%20NAMES%20utf8mb4&autocommit=true&max_allowed_packet=1024":       made.Name,
			"mysql+mysqldb://$HOST/?user=$USER&passwd=$PASS&db=$DB&sql_mode=ANSI,TRADITIONAL&client_flag=2":                     made.Name,
			"mysql://$LOGIN@$HOST/$DB?timezone=Z&dateStrings=true&debug=false&flags=-FOUND_ROWS&insecureAuth=true":              made.Name,
			"mysql://$LOGIN@tcp($HOST)/$DB?charset=utf8mb4,utf8&parseTime=True&loc=Local&timeout=90s&compress=true":             made.Name,
			"mysql+pymysql://?read_default_file=$FILE&read_default_group=shop":                                                  made.Name,
			"jdbc:mysql://$CLOSED,$HOST/$DB?user=$USER&password=$PASS&sessionVariables=wait_timeout=78":                         made.Name + " 78",
			"jdbc:mariadb://address=(host=127.0.0.1)(port=$PORT)(type=master)/$DB?user=$USER&password=$PASS":                    made.Name,
			"jdbc:mysql://(host=127.0.0.1,port=$PORT)/$DB?user=$USER&password=$PASS&fallbackToSystemTrustStore=true":            made.Name,
			"mysql://$LOGIN@$HOST/$DB?wait_timout=77":                                                                           "correct it or take it out",
			"mysql://$LOGIN@$HOST/$DB?wait_timeout=77":                                                                          made.Name + " 77",
		})
	}
}

// mockMySQL greets a client, and turns it away with word of how it came.
func mockMySQL(config *tls.Config) func(net.Conn) {
	const ssl = 0x08 // in the second byte of the capabilities
	write := func(c net.Conn, sequence byte, body string) {
		_, _ = c.Write(append([]byte{byte(len(body)), 0, 0, sequence}, body...))
	}
	read := func(c net.Conn) []byte {
		head := make([]byte, 4)
		_, _ = io.ReadFull(c, head)
		body := make([]byte, max(2, int(head[0])|int(head[1])<<8))
		_, _ = io.ReadFull(c, body)
		return body
	}
	return func(c net.Conn) {
		capabilities := "\x01\x82"
		if config != nil {
			capabilities = "\x01\x8a"
		}
		write(c, 0, "\x0a8.0.0\x00\x01\x00\x00\x0012345678\x00"+capabilities+"\x2d\x02\x00\x08\x00\x15"+
			strings.Repeat("\x00", 10)+"123456789012\x00mysql_native_password\x00")
		if read(c)[1]&ssl == 0 {
			write(c, 2, "\xff\x15\x04#28000came in the clear")
			return
		}
		c = tls.Server(c, config)
		read(c)
		write(c, 3, "\xff\x15\x04#28000came encrypted")
	}
}

func TestMySQLEncryptsAsAsked(t *testing.T) {
	ours, authority := certificate(t, true)
	others, otherAuthority := certificate(t, false)
	words := strings.NewReplacer("$CA", authority, "$OTHERCA", otherAuthority, "$FOLDER", filepath.Dir(authority),
		"$PLAIN", listen(t, "tcp", "127.0.0.1:0", mockMySQL(nil)),
		"$TLS", listen(t, "tcp", "127.0.0.1:0", mockMySQL(ours)),
		"$MISNAMED", listen(t, "tcp", "127.0.0.1:0", mockMySQL(others)))
	cases := map[string]string{
		"mysql://$PLAIN/d": "came in the clear",
		"mysql://$TLS/d":   "came encrypted",
		"mysql://$TLS/d?ssl=true&ssl_verify_cert=false":                                            "came encrypted",
		"mysql://$TLS/d?ssl=true&ssl_check_hostname=false":                                         "unknown authority",
		"mysql://$TLS/d?tls=false":                                                                 "came in the clear",
		"mysql://$TLS/d?ssl_disabled=true":                                                         "came in the clear",
		"jdbc:mysql://$TLS/d?useSSL=false":                                                         "came in the clear",
		"mysql2://$TLS/d?sslverify=true":                                                           "unknown authority",
		"mysql2://$TLS/d?sslverify=true&sslcapath=$FOLDER":                                         "came encrypted",
		"mysql2://$MISNAMED/d?tls_mode=verify_identity&tls_ca=$OTHERCA&tls_sni_name=other.invalid": "came encrypted",
		"mysql://$PLAIN/d?ssl-mode=PREFERRED":                                                      "came in the clear",
		"mysql://$TLS/d?ssl-mode=DISABLED":                                                         "came in the clear",
		"mysql://$TLS/d?ssl-mode=REQUIRED":                                                         "came encrypted",
		"jdbc:mysql://$TLS/d":                                                                      "came encrypted",
		"mysql://$TLS/d?ssl-mode=VERIFY_CA":                                                        "unknown authority",
		"mysql://$TLS/d?ssl-ca=$OTHERCA":                                                           "unknown authority",
		"mysql://$TLS/d?sslaccept=strict&sslcert=$CA":                                              "came encrypted",
		"mysql://$MISNAMED/d?ssl-mode=VERIFY_CA&ssl-ca=$OTHERCA":                                   "came encrypted",
		"mysql://$MISNAMED/d?ssl-mode=VERIFY_IDENTITY&ssl-ca=$OTHERCA":                             "is not for 127.0.0.1",
		"jdbc:mariadb://$TLS/d?useSsl=true":                                                        "unknown authority",
		"jdbc:mariadb://$TLS/d?useSsl=true&trustServerCertificate=1":                               "came encrypted",
	}
	for ask := range strings.FieldsSeq(`ssl-mode=REQUIRED sslMode=VERIFY_CA useSSL=true requireSSL=true ssl=true encrypt=true
		tls=skip-verify tls=true&allowFallbackToPlaintext=true sslaccept=accept_invalid_certs ssl={"rejectUnauthorized":true} ssl_ca=$CA
		ssl_mode=ssl_mode_required ssl={"minVersion":"TLSv1.2"}`) {
		cases["mysql://$PLAIN/d?"+ask] = "the server offers none"
	}
	expect(t, words, "SELECT 1", cases)
}
