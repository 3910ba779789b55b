#include "commission/family.h"
#include "commission/searchplan.h"
#include "link/frames/modbusframe.h"
#include "station/station.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

#include <future>

namespace {

using Runs = QList<std::pair<int, int>>;

/// A device server with one controller behind it, which has these runs of registers, all zero.
class MapServer : public QTcpServer
{
public:
    MapServer(int coils, const Runs &registers, bool refusesSilently)
    {
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, this, [=, this] {
            QTcpSocket *socket = nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, this, [=] {
                const QByteArray pdu = socket->readAll().sliced(1).chopped(2);
                const Request request = Modbus::requestFrom(1, pdu).value();
                const auto holds = [&](const std::pair<int, int> &run) {
                    return request.start >= run.first
                           && request.start + request.count <= run.second + 1;
                };
                const bool isCoils = request.kind == Request::Kind::ReadCoils;
                if (std::ranges::any_of(isCoils ? Runs{{0, coils - 1}} : registers, holds)) {
                    socket->write(Modbus::rtuFrame(1, pdu.first(1) + char(request.byteCount())
                                                          + QByteArray(request.byteCount(), 0)));
                } else if (!refusesSilently) {
                    socket->write(Modbus::rtuFrame(1, QByteArray(1, char(pdu[0] | 0x80)) + '\2'));
                }
            });
        });
    }
};

qsizetype placeIn(const SearchPlan &plan, const SerialFormat &format, int address)
{
    return plan.remaining().indexOf(SearchStep{LinkType::Rtu, format, address});
}

} // namespace

/// The order of the wizard's search, and telling a family by its map.
class TestSearch : public QObject
{
    Q_OBJECT

private slots:
    void aHoleIsNotTheEndOfAMap_data()
    {
        QTest::addColumn<Runs>("registers");
        QTest::addColumn<bool>("refusesSilently");
        QTest::addColumn<QString>("family");
        QTest::newRow("no ECU registers") << Runs{{0, 55}, {70, 97}} << false << "hgm6100";
        QTest::newRow("one after the hole") << Runs{{0, 55}, {70, 70}} << false << "hgm6100";
        QTest::newRow("silent in the hole") << Runs{{0, 55}, {70, 97}} << true << "hgm6100";
        QTest::newRow("nothing after it") << Runs{{0, 54}} << false << "mgc120";
    }

    void aHoleIsNotTheEndOfAMap()
    {
        QFETCH(Runs, registers);
        QFETCH(bool, refusesSilently);
        const MapServer server(82, registers, refusesSilently);
        Station station({.links = {{.id = "line",
                                    .type = LinkType::RtuTcp,
                                    .host = "127.0.0.1",
                                    .tcpPort = server.serverPort()}}},
                        {Polling::OnDemand});
        Prober prober(station.linkForTools("line").probePort());
        auto family = std::async(std::launch::async,
                                 [&] { return identifyFamily(prober, 1, Catalogue::files({})); });
        QTRY_VERIFY_WITH_TIMEOUT(family.wait_for(0s) == std::future_status::ready, 60000);
        QTEST(family.get(), "family");
    }

    void theLikeliestComeFirstAndOnlyTheyAreAskedTwice()
    {
        const SearchPlan plan({}, false);
        for (const int baud : {2400, 4800, 9600, 19200}) {
            QVERIFY(placeIn(plan, {baud}, 1) >= 0);
            QVERIFY(placeIn(plan, {baud}, 1) < placeIn(plan, {9600}, 2));
            QVERIFY(placeIn(plan, {baud}, 8) < placeIn(plan, {9600}, 9));
            QVERIFY(placeIn(plan, {baud}, 32) < placeIn(plan, {9600, Parity::Even}, 1));
            QVERIFY(placeIn(plan, {baud}, 255) > placeIn(plan, {115200}, 8));
        }
        for (const SearchStep &step : plan.remaining()) {
            const bool isLikeliest =
                step.address <= 8
                && (step.format == SerialFormat{9600} || step.format == SerialFormat{19200});
            QCOMPARE(plan.remaining().count(step), isLikeliest ? 2 : 1);
        }
    }

    void aQuestionThatWasLostIsAskedAgainBeforeTheHigherAddresses()
    {
        SearchPlan plan({}, false);
        plan.note({LinkType::Rtu, {19200}, 7}, {});
        QVERIFY(placeIn(plan, {19200}, 7) >= 0);
        QVERIFY(placeIn(plan, {19200}, 7) < placeIn(plan, {9600}, 9));
    }

    void aFindBringsItsNeighboursForward()
    {
        SearchPlan plan({}, false);
        plan.note({LinkType::Rtu, {19200}, 7}, {Found{}});
        QCOMPARE(placeIn(plan, {19200}, 32), 30);
        QCOMPARE(placeIn(plan, {9600}, 1), 31);
        QCOMPARE(placeIn(plan, {9600}, 7), -1);
        QCOMPARE(placeIn(plan, {9600}, 33), -1);
        QVERIFY(placeIn(plan, {19200}, 255) > 0);
    }

    void aKnownAddressIsTriedInEveryFormat()
    {
        const SearchPlan plan({}, false, {200});
        QVERIFY(placeIn(plan, {4800, Parity::Odd}, 200) > 0);
        QCOMPARE(std::ranges::count(plan.remaining(), 200, &SearchStep::address),
                 plan.remaining().size());
    }

    void aGatewayIsTriedBothWaysUntilItSpeaks()
    {
        SearchPlan plan({.type = LinkType::Tcp}, true);
        QCOMPARE(plan.nextLeg(), (QList<SearchStep>{{LinkType::Tcp, {}, 1}}));
        QVERIFY(plan.postponeLeg());
        QCOMPARE(plan.nextLeg(), (QList<SearchStep>{{LinkType::RtuTcp, {}, 1}}));
        plan.note(plan.nextLeg().first(), {});
        plan.note(plan.nextLeg().first(), {.isGatewayAlone = true});
        QCOMPARE(plan.nextLeg().size(), 254);
        QCOMPARE(plan.nextLeg().first().type, LinkType::Tcp);
        QVERIFY(!plan.postponeLeg());
    }
};

QTEST_GUILESS_MAIN(TestSearch)
#include "tst_search.moc"
