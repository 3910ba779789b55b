#include "consolerun.h"
#include "sim/simulator.h"
#include "support/enumkeys.h"

#include <QJsonArray>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

namespace {

Simulator simulatorOf(const QString &kind, const QString &model = "hgm6120", int baud = 9600)
{
    const LinkType type = enumFromKey<LinkType>(kind).value_or(LinkType::Rtu);
    return {{.links = {{.id = "line", .type = type, .baud = baud}},
             .gensets = {{"g1", {}, model, "line"}}},
            Simulator::Places::Private};
}

QJsonObject diagnose(const Simulator &simulator, const QString &kind, const QStringList &more = {},
                     const QString &model = "hgm6120")
{
    return ConsoleRun(QStringList{"diagnose", "--json", "--model", model,
                                  kind == "rtu" ? "--port" : "--" + kind,
                                  simulator.site().links.first().place()}
                      + more)
        .jsonLines()
        .value(0);
}

/// Each finding's id, and its fix if it has one.
QString summaryOf(const QJsonObject &result)
{
    QStringList parts;
    for (const auto &finding : result["findings"].toArray()) {
        parts << finding.toObject()["id"].toString();
        if (const QJsonObject fix = finding.toObject()["fix"].toObject(); !fix.isEmpty())
            parts << QJsonDocument(fix).toJson(QJsonDocument::Compact).replace('"', "");
    }
    return parts.join(' ');
}

} // namespace

/// The causes that lie in a link's settings or its gateway, and the fixes offered for them.
class TestLineCheck : public QObject
{
    Q_OBJECT

private slots:
    void namesTheCause_data()
    {
        QTest::addColumn<QString>("real");
        QTest::addColumn<QString>("configured");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("pattern");
        const auto row = [](const char *real, const char *configured, const char *fault,
                            const char *pattern) {
            QTest::addRow("%s as %s, %s", real, configured, fault)
                << real << configured << fault << pattern;
        };
        row("rtu-tcp", "tcp", "none", "wrong_link_type {type:rtu-tcp}");
        row("tcp", "rtu-tcp", "none", "wrong_link_type {type:tcp}");
        row("tcp", "tcp", "one-client", "other_client");
        row("rtu-tcp", "rtu-tcp", "one-client", "other_client");
        row("tcp", "tcp", "zero-transaction", "ok");
        row("tcp", "tcp", "zero-unit", "ok");
        row("rtu-tcp", "rtu-tcp", "hang-up", "ok");
        row("rtu", "rtu", "slow", "slow_replies {timeout_ms:3???}");
    }

    void namesTheCause()
    {
        QFETCH(QString, real);
        QFETCH(QString, configured);
        QFETCH(QString, fault);
        QFETCH(QString, pattern);
        Simulator simulator = simulatorOf(real);
        simulator.withController("g1", [&](SimController &controller) {
            controller.setFault(enumFromKey<Fault>(fault).value_or(Fault::Dead));
        });
        const QString summary = summaryOf(diagnose(simulator, configured));
        QVERIFY2(QRegularExpression::fromWildcard(pattern).match(summary).hasMatch(),
                 qPrintable(summary));
    }

    void measuresThePauseThatAControllerNeeds()
    {
        Simulator simulator = simulatorOf("rtu");
        simulator.withController(
            "g1", [](SimController &controller) { controller.setFault(Fault::Deaf); });
        QCOMPARE(summaryOf(diagnose(simulator, "rtu")), "needs_gap {gap_ms:60}");
    }

    void aGatewaysOwnWordClearsTheNetwork()
    {
        Simulator simulator = simulatorOf("tcp");
        simulator.withController(
            "g1", [](SimController &controller) { controller.setFault(Fault::Dead); });
        const QJsonObject result = diagnose(simulator, "tcp");
        QCOMPARE(summaryOf(result), "no_answer");
        QVERIFY(result["findings"][0]["text"].toString().startsWith("The gateway works"));
    }

    void aGatewaysOwnNumbers_data()
    {
        QTest::addColumn<QByteArray>("transaction");
        QTest::addColumn<int>("unit");
        QTest::addColumn<QString>("expected");
        QTest::newRow("its own transaction") << QByteArray("ww") << 1 << "wrong_transaction";
        QTest::newRow("unit 255") << QByteArray() << 255 << "ok";
        QTest::newRow("unit 255, and no transaction")
            << QByteArray(2, 0) << 255 << "wrong_transaction";
        QTest::newRow("another unit") << QByteArray() << 9 << "wrong_transaction";
    }

    void aGatewaysOwnNumbers()
    {
        QFETCH(QByteArray, transaction);
        QFETCH(int, unit);
        QFETCH(QString, expected);
        QTcpServer gateway;
        QVERIFY(gateway.listen(QHostAddress::LocalHost));
        connect(&gateway, &QTcpServer::newConnection, this, [&] {
            QTcpSocket *client = gateway.nextPendingConnection();
            connect(client, &QTcpSocket::readyRead, client, [=] {
                const QByteArray request = client->readAll();
                const int count = quint8(request.back());
                const int size = request.at(7) == 1 ? (count + 7) / 8 : 2 * count;
                client->write((transaction + request).first(2) + QByteArray(3, 0) + char(size + 3)
                              + char(unit) + request.at(7) + char(size) + QByteArray(size, 1));
            });
        });
        QProcess check;
        check.start(GENSETCTL, {"diagnose", "--json", "--tcp",
                                "127.0.0.1:" + QString::number(gateway.serverPort())});
        QTRY_COMPARE_WITH_TIMEOUT(check.state(), QProcess::NotRunning, 120000);
        QCOMPARE(summaryOf(QJsonDocument::fromJson(check.readAll()).object()), expected);
    }

    void readSaysThatRepliesAreBlank()
    {
        Simulator simulator = simulatorOf("rtu");
        simulator.withController(
            "g1", [](SimController &controller) { controller.setFault(Fault::Blank); });
        const ConsoleRun read(
            {"read", "--model", "hgm6120", "--port", simulator.site().links.first().place()});
        QCOMPARE(read.status, 3);
        QVERIFY2(read.errors.contains("nothing that can be true"), qPrintable(read.errors));
    }

    void findsTheBaudRateAndWarnsOfAnUndocumentedOne()
    {
        Simulator simulator = simulatorOf("rtu", "mgc120", 19200);
        simulator.withController(
            "g1", [](SimController &controller) { controller.setFault(Fault::ExactBaud); });
        const QJsonObject wrong = diagnose(simulator, "rtu", {}, "mgc120");
        QCOMPARE(summaryOf(wrong), "wrong_baud {baud:19200,parity:none,stop_bits:1}");
        QCOMPARE(wrong["warnings"].toArray(), QJsonArray());

        const QJsonObject right = diagnose(simulator, "rtu", {"--baud", "19200"}, "mgc120");
        QCOMPARE(summaryOf(right), "ok");
        QCOMPARE(
            right["warnings"].toArray(),
            QJsonArray{
                "Baud rate is set to 19200, but the documents of the MGC120 give only: 9600."});
    }
};

QTEST_GUILESS_MAIN(TestLineCheck)
#include "tst_linecheck.moc"
