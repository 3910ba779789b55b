#include "link/linkfactory.h"
#include "link/slcanparser.h"
#include "sim/simport.h"

#include <QRandomGenerator>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace {

using Kind = Request::Kind;

/// A real RTU link, with the test playing the controller byte by byte.
struct Bench
{
    explicit Bench(Millis timeout = 2s)
        : settings{.id = "line", .port = folder.filePath("tty"), .baud = 115200, .timeout = timeout}
        , port(settings)
        , link(createLink(settings, nullptr))
    {
        port.open();
        link->start();
    }

    Reply exchange(const Request &request, const QByteArray &answer)
    {
        std::optional<Reply> reply;
        const QObject context;
        sent.clear();
        QObject::connect(&port, &SimPort::received, &context, [&](const QByteArray &bytes) {
            sent += bytes;
            if (sent.size() == 8)
                port.write(answer);
        });
        QObject::connect(link.get(), &Link::finished, &context,
                         [&](const Reply &result) { reply = result; });
        if (QTest::qWaitFor([this] { return link->isReady(); }, 20000))
            link->send(request);
        std::ignore = QTest::qWaitFor([&] { return reply.has_value(); }, 20000);
        return reply.value_or(Reply{Reply::Status::NotSent});
    }

    QTemporaryDir folder;
    LinkSettings settings;
    SimPort port;
    std::unique_ptr<Link> link;
    QByteArray sent;
};

QString problemOpening(const LinkSettings &settings)
{
    const std::unique_ptr<Link> link(createLink(settings, nullptr));
    QSignalSpy down(link.get(), &Link::wentDown);
    link->start();
    return down.wait(20000) ? down.first().first().toString() : QString();
}

} // namespace

class TestFrames : public QObject
{
    Q_OBJECT

private slots:
    void aFollowedStationIsNotOpenedAsALine()
    {
        QCOMPARE(problemOpening({.id = "south", .type = LinkType::Mqtt}),
                 "A link that follows another station has no line to open.");
    }

    void vendorExamples_data()
    {
        QTest::addColumn<Request>("request");
        QTest::addColumn<QByteArray>("sent");
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<QString>("words");
        const auto add = [](const char *name, const Request &request, const char *sent,
                            const char *answer, const char *words) {
            QTest::newRow(name) << request << QByteArray::fromHex(sent)
                                << QByteArray::fromHex(answer) << words;
        };
        add("HGM6100 01", {Kind::ReadCoils, 1, 0, 40}, "0101000000283C14", "0101050701000001E4AE",
            "1110000010000000000000000000000010000000");
        add("HGM6100 03", {Kind::ReadRegisters, 1, 24, 2}, "010300180002440C", "010304011200005BCA",
            "274 0 ");
        add("HGM6100 05, V1.4", {Kind::WriteCoil, 1, 3, 1, 0x00FF}, "0105000300FF7D8A",
            "0105000300FF7D8A", "");
        add("HGM6100 05, V1.5", {Kind::WriteCoil, 1, 3, 1, 0xFF00}, "01050003FF007C3A",
            "01050003FF007C3A", "");
        add("MGC120 03", {Kind::ReadRegisters, 1, 0x26, 3}, "010300260003E400",
            "0103060014001400059171", "20 20 5 ");
        add("MGC120 06", {Kind::WriteRegister, 1, 0xE3, 1, 2}, "010600E30002F9FD",
            "010600E30002F9FD", "");
        // The next two with the CRCs put right.
        add("MGC120 05", {Kind::WriteCoil, 1, 0, 1, 0xFF00}, "01050000FF008C3A", "01050000FF008C3A",
            "");
        add("EP4300 03", {Kind::ReadRegisters, 1, 138, 2}, "0103008A0002E5E1", "010304E24000010C5F",
            "57920 1 ");
        // The document prints only the first data byte. The other three are chosen to fit its CRC.
        add("EP4300 01", {Kind::ReadCoils, 1, 0, 28}, "01010000001C3DC3", "0101043000930A1826",
            "0000110000000000110010010101");
    }

    void vendorExamples()
    {
        QFETCH(Request, request);
        QFETCH(QByteArray, sent);
        QFETCH(QByteArray, answer);
        QFETCH(QString, words);
        Bench bench;
        // A read shows that the adapter does not echo.
        QVERIFY(bench.exchange({Kind::ReadRegisters, 1, 24, 2}, QByteArray::fromHex("018302C0F1"))
                    .isAnswer());
        const Reply reply = bench.exchange(request, answer);
        QCOMPARE(bench.sent.toHex(), sent.toHex());
        QCOMPARE(reply.status, Reply::Status::Ok);
        QString shown;
        for (const quint16 word : reply.words)
            shown += QString::number(word) + (request.kind == Kind::ReadCoils ? "" : " ");
        QCOMPARE(shown, words);
    }

    // On a busy computer the reply is there before Qt has said that the request went out.
    void aReplyCountsOnceItsRequestIsOnTheWire()
    {
        const int farEnd = posix_openpt(O_RDWR | O_NOCTTY);
        QVERIFY(grantpt(farEnd) == 0 && unlockpt(farEnd) == 0);
        const int nearEnd = open(ptsname(farEnd), O_RDONLY | O_NOCTTY);
        const auto closeBoth = qScopeGuard([=] {
            close(nearEnd);
            close(farEnd);
        });
        const auto hasBytes = [](int descriptor, int milliseconds) {
            pollfd wanted{descriptor, POLLIN, 0};
            return poll(&wanted, 1, milliseconds) == 1;
        };
        const std::unique_ptr<Link> link(createLink(
            {.id = "line", .port = ptsname(farEnd), .baud = 2400, .timeout = 20s}, nullptr));
        std::optional<Reply> reply;
        connect(link.get(), &Link::finished, link.get(), [&](const Reply &got) { reply = got; });
        const auto answer = [&] {
            const QByteArray frame = QByteArray::fromHex("010304011200005BCA");
            return write(farEnd, frame.constData(), size_t(frame.size())) == frame.size()
                   && hasBytes(nearEnd, 20000)
                   && QTest::qWaitFor([&] { return reply.has_value(); }, 60000);
        };
        link->start();
        QTRY_VERIFY(link->isReady());

        link->send({Kind::ReadRegisters, 1, 24, 2});
        while (!reply && !hasBytes(farEnd, 50))
            QCoreApplication::processEvents();
        QVERIFY(answer());
        QCOMPARE(reply.value_or(Reply{}).words, (QList<quint16>{274, 0}));

        // The same frame before the request has left is an old one.
        QTRY_VERIFY(link->isReady());
        reply.reset();
        link->send({Kind::ReadRegisters, 1, 24, 2});
        QVERIFY(answer());
        QVERIFY(!reply.value_or(Reply{}).isAnswer());
    }

    void misprintedCrcsAreRefused()
    {
        Bench bench(1s);
        QCOMPARE(bench
                     .exchange({Kind::ReadRegisters, 1, 138, 2},
                               QByteArray::fromHex("010304E24000010DBD"))
                     .status,
                 Reply::Status::BadCrc);
        QCOMPARE(bench
                     .exchange({Kind::WriteCoil, 1, 0, 1, 0xFF00},
                               QByteArray::fromHex("01050000FF00CDFB"))
                     .status,
                 Reply::Status::BadCrc);
        QCOMPARE(bench.sent.size(), 8);
    }

    void exceptionAndWrongLength()
    {
        Bench bench;
        QCOMPARE(bench.exchange({Kind::ReadRegisters, 1, 24, 2}, QByteArray::fromHex("018302C0F1"))
                     .exceptionCode,
                 2);
        QCOMPARE(bench
                     .exchange({Kind::ReadRegisters, 1, 24, 3},
                               QByteArray::fromHex("010304011200005BCA"))
                     .status,
                 Reply::Status::Mismatch);
        QCOMPARE(bench.exchange({Kind::WriteCoil, 0, 0, 1, 0xFF00}, {}).status,
                 Reply::Status::NotSent);
        QVERIFY(bench.sent.isEmpty());
    }

    void damagedRepliesAreNeverGood()
    {
        Bench bench(30ms);
        QRandomGenerator random(4300);
        for (int round = 0; round < 60; ++round) {
            QByteArray answer = QByteArray::fromHex("010304011200005BCA");
            const int at = random.bounded(int(answer.size()));
            if (round % 3 == 0)
                answer.truncate(at);
            else
                answer[at] = char(answer[at] ^ random.bounded(1, 256));
            const Reply reply = bench.exchange({Kind::ReadRegisters, 1, 24, 2}, answer);
            QVERIFY2(!reply.isAnswer() && reply.status != Reply::Status::NotSent, answer.toHex());
        }
    }

    void slcanLines()
    {
        const QByteArray line = "T151E260881201000000000000";
        const QList<QCanBusFrame> frames =
            SlcanParser().feed("\rZ\r" + line + "\rz\r\a" + line + "EA5F\rV1013\r");
        QCOMPARE(frames.size(), 2);
        for (const QCanBusFrame &frame : frames)
            QCOMPARE(SlcanParser::encode(frame), line + '\r');

        QRandomGenerator random(81);
        for (int round = 0; round < 5000; ++round) {
            QByteArray damaged = line;
            const int at = random.bounded(1, int(line.size()));
            if (round % 2 == 0)
                damaged.remove(at, 1);
            else
                damaged[at] = char(random.bounded(int('g'), 256));
            for (const QCanBusFrame &frame : SlcanParser().feed(damaged + '\r'))
                QVERIFY2(frame.payload().size() != 8, damaged.toHex());
        }
    }

    void portProblemsSayWhatToDo()
    {
        const Bench bench;
        QVERIFY(problemOpening(bench.settings).contains("is busy"));
        LinkSettings other = bench.settings;
        other.port = bench.folder.filePath("other");
        QVERIFY(problemOpening(other).contains("other does not exist"));

        QFile forbidden(other.port);
        QVERIFY(forbidden.open(QIODevice::WriteOnly) && forbidden.setPermissions({}));
        // Root may open anything, so it becomes nobody for a moment.
        const bool isRoot = getuid() == 0;
        QVERIFY(!isRoot || setresuid(65534, 65534, 0) == 0);
        const QString problem = problemOpening(other);
        QVERIFY(!isRoot || setresuid(0, 0, 0) == 0);
        QVERIFY2(problem.contains("dialout"), qPrintable(problem));
    }
};

QTEST_GUILESS_MAIN(TestFrames)
#include "tst_frames.moc"
