package connect

import "strings"

// clientOptions belong to other programs' drivers and pools, though they look
// like settings of a server.
var clientOptions = strings.Fields(strings.Join([]string{
	// Prisma
	`connection_limit pool_timeout socket_timeout statement_cache_size max_connection_lifetime max_idle_connection_lifetime
	prefer_socket schema pgbouncer`,
	// SQLAlchemy, and its drivers for PostgreSQL
	`pool_size pool_recycle pool_pre_ping max_overflow async_fallback plugin
	prepared_statement_cache_size prepare_threshold command_timeout`,
	// PyMySQL, mysqlclient and MySQL's own connector
	`charset collation conv cursorclass use_unicode client_flag autocommit local_infile local_infile_dir max_allowed_packet
	defer_connect auth_plugin auth_plugin_map read_timeout write_timeout bind_address binary_prefix program_name named_pipe
	multi_statements use_pure buffered raw get_warnings raise_on_warnings allow_local_infile pool_name pool_reset_session`,
	// Ruby's mysql2
	`encoding reconnect flags connect_flags connect_attrs automatic_close default_auth as async cast cast_booleans
	symbolize_keys cache_rows rows_per_gvl_yield database_timezone application_timezone`,
	// Rails
	`adapter pool timeout checkout_timeout idle_timeout reaping_frequency keepalive max_age max_connections min_connections
	prepared_statements statement_limit advisory_locks min_messages strict variables replica query_cache database_tasks
	migrations_paths schema_cache_path schema_dump schema_format`,
	// Node's drivers
	`debug trace stream uri query_timeout uselibpqcompat`,
	// Go's drivers
	`loc compress binary_parameters default_query_exec_mode statement_cache_capacity description_cache_capacity
	pool_max_conns pool_min_conns pool_min_idle_conns pool_max_conn_lifetime pool_max_conn_lifetime_jitter
	pool_max_conn_idle_time pool_health_check_period`,
	// hosting services
	`supa workaround`,
}, " "))

// harmlessOptions have names that seem to speak of protection, but ask for none by
// themselves, or for no more than we always give.
var harmlessOptions = strings.Fields(fold(`
	sslResponseTimeout sslfactoryarg sslpasswordcallback sslcompression sslkeylogfile gsslib classLoaderStrategy socketFactoryArg
	fallbackToSystemKeyStore fallbackToSystemTrustStore keyStoreType keyStorePassword trustStoreType trustStorePassword
	clientCertificateKeyStoreType clientCertificateKeyStorePassword trustCertificateKeyStoreType trustCertificateKeyStorePassword
	insecureAuth secure_auth get_server_public_key ssl_key_password tls_passphrase`))
