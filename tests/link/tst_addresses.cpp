#include "consolerun.h"
#include "sim/simulator.h"
#include "site/sitefile.h"
#include "support/jsonfile.h"

#include <QTcpServer>
#include <QTest>

namespace {

SiteSettings gatewayAt(LinkType type, const QString &host)
{
    return {.links = {{.id = "line", .type = type, .host = host, .tcpPort = 0}},
            .gensets = {{"g1", {}, "mgc120", "line"}}};
}

ConsoleRun readFrom(LinkType type, const QString &place,
                    const QHash<QString, QString> &variables = {})
{
    return ConsoleRun({"read", "--json", "--model", "mgc120", "--" + keyOf(type), place},
                      variables);
}

bool hasIpv6()
{
    return QTcpServer().listen(QHostAddress::LocalHostIPv6);
}

void addGatewayTypes()
{
    QTest::addColumn<LinkType>("type");
    QTest::newRow("tcp") << LinkType::Tcp;
    QTest::newRow("rtu-tcp") << LinkType::RtuTcp;
}

/// A web proxy that serves nobody.
struct WebProxy : QTcpServer
{
    WebProxy() { listen(QHostAddress::LocalHost); }

    QHash<QString, QString> variables() const
    {
        const QString url = "http://127.0.0.1:" + QString::number(serverPort());
        return {{"http_proxy", url}, {"all_proxy", url}, {"no_proxy", ""}};
    }
};

// Qt passes the proxy by for what it knows to be loopback. It does not know this one, which Linux
// takes for loopback all the same, and which needs no name server.
const char *const disguisedLoopback = "0.0.0.0";

} // namespace

/// The ways in which a gateway can be named and reached.
class TestAddresses : public QObject
{
    Q_OBJECT

private slots:
    void ipv6InAFlagReads_data() { addGatewayTypes(); }
    void ipv6InAFlagReads()
    {
        if (!hasIpv6())
            QSKIP("This computer has no IPv6 loopback");
        QFETCH(const LinkType, type);
        const Simulator simulator(gatewayAt(type, "::1"), Simulator::Places::AsGiven);
        const QString place = simulator.site().links.first().place();
        QVERIFY(place.startsWith("[::1]:"));
        const ConsoleRun run = readFrom(type, place);
        QCOMPARE(run.errors, "");
        QCOMPARE(run.jsonLines().value(0)["online"], true);
    }

    void ipv6InASiteFileMayHaveBrackets()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("site.json"), R"({"gensets": [], "mqtt": {"host": "[::1]"},
            "links": [{"id": "a", "type": "tcp", "host": "[::1]"},
                      {"id": "b", "type": "rtu-tcp", "host": "::1", "port": 4001}]})");
        const SiteSettings site = SiteFile::load(folder.filePath("site.json"));
        QCOMPARE(site.links[0].host, "::1");
        QCOMPARE(site.links[1].place(), "[::1]:4001");
        QCOMPARE(site.mqtt->broker.host, "::1");
    }

    void ipv6InAFlagWithoutBracketsIsExplained()
    {
        const ConsoleRun run = readFrom(LinkType::Tcp, "::1:502");
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains("[IPV6]:PORT"), qPrintable(run.errors));
    }

    void aGatewayIsNotReachedThroughTheWebProxy_data() { addGatewayTypes(); }
    void aGatewayIsNotReachedThroughTheWebProxy()
    {
        QFETCH(const LinkType, type);
        const Simulator simulator(gatewayAt(type, "127.0.0.1"), Simulator::Places::AsGiven);
        WebProxy proxy;
        const int port = simulator.site().links.first().tcpPort;
        const ConsoleRun run =
            readFrom(type, disguisedLoopback + QString(":%1").arg(port), proxy.variables());
        QCOMPARE(run.errors, "");
        QCOMPARE(run.jsonLines().value(0)["online"], true);
        QVERIFY(!proxy.waitForNewConnection(0));
    }
};

QTEST_GUILESS_MAIN(TestAddresses)
#include "tst_addresses.moc"
