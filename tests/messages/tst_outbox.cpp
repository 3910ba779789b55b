// Who is told what and when, in virtual time and with nothing sent.

#include "feeder.h"
#include "manualclock.h"
#include "outlets/messages/composer.h"
#include "outlets/messages/sendpace.h"
#include "site/sitefile.h"

#include <QJsonDocument>
#include <QTest>

namespace {

/// A station whose readings the test feeds in, and one recipient who gets all that is sent.
struct OnCall
{
    explicit OnCall(Recipient who, int gensets = 2)
        : recipient(std::move(who))
        , station(siteOf(gensets), {Polling::Replay, false, &clock})
    {
        for (Genset *genset : station.gensets()) {
            feeders.emplace_back(*genset).life = 100h;
            feeders.back().poll({{"mode.auto", 1},
                                 {"mains.normal", 1},
                                 {"breaker.mains", 1},
                                 {"battery.voltage", 26},
                                 {"fuel.level", 80}});
        }
    }

    static SiteSettings siteOf(int count)
    {
        SiteSettings site{.name = "North", .links = {{"line"}}};
        for (int number = 1; number <= count; ++number)
            site.gensets << GensetSettings{'g' + QString::number(number),
                                           QString("数据中心发电机 %1 号").arg(number), "hgm6120",
                                           "line", number};
        return site;
    }

    void set(int number, const QString &alarmId, bool isOn = true)
    {
        feeders[size_t(number - 1)].poll({{alarmId, isOn}});
    }

    /// Returns what was told meanwhile: "raised g1 shutdown.over_speed".
    QStringList run(Millis time)
    {
        QStringList told;
        for (const Millis end = clock.time + time; clock.time < end; clock.time += 1s) {
            outbox->review(
                recipient, station.alarms(),
                [this](const AlarmKey &key) {
                    return station.genset(key.genset)->isAlarmOff(key.id);
                },
                false);
            const QList<Notice> &waiting = outbox->waiting();
            if (waiting.isEmpty() || isCutOff)
                continue;
            const auto [oldest, newest] = std::ranges::minmax(waiting, {}, &Notice::queuedAt);
            if (!pace.mayGo(oldest.queuedAt, newest.queuedAt, clock.time))
                continue;
            const Composer::Draft draft =
                Composer(station, recipient).next(waiting, outbox->dropped());
            pace.noteAttempt(clock.time);
            pace.noteOutcome({}, clock.time);
            outbox->settle(draft.notices, draft.dropped);
            texts << draft.message.text();
            for (const Notice &notice : draft.notices)
                told << (keyOf(notice.kind) + ' ' + notice.key.genset + ' ' + notice.key.id)
                            .trimmed();
        }
        return told;
    }

    void restart() { outbox.emplace(clock, QJsonObject(outbox->toJson())); }
    void acknowledge() { station.alarmBook().acknowledge(keysOf(station.alarms().alarms()), {}); }

    ManualClock clock;
    Recipient recipient;
    Station station;
    std::vector<Feeder> feeders;
    std::optional<Outbox> outbox{std::in_place, clock, QJsonObject()};
    SendPace pace;
    bool isCutOff = false;
    QStringList texts;
};

const char *const overspeed = "shutdown.over_speed";

} // namespace

class TestOutbox : public QObject
{
    Q_OBJECT

private slots:
    void onlyItsGensetsAndPrioritiesAreTold()
    {
        OnCall duty({.gensets = {"g2"}});
        duty.set(1, overspeed);
        duty.set(2, "warning.low_fuel_level");
        QCOMPARE(duty.run(1min), QStringList());
        duty.set(2, overspeed);
        QCOMPARE(duty.run(3s), QStringList{"raised g2 shutdown.over_speed"});
        duty.acknowledge();
        QCOMPARE(duty.run(1h), QStringList());
        duty.set(2, overspeed, false);
        QCOMPARE(duty.run(3s), QStringList{"cleared g2 shutdown.over_speed"});
    }

    void theSecondPersonIsToldOnlyIfNobodyAcknowledges()
    {
        OnCall second({.delay = 5min, .repeat = 10min});
        second.set(1, overspeed);
        second.run(4min);
        second.acknowledge();
        second.set(2, overspeed);
        second.run(3min);
        second.restart();
        second.run(115s);
        QCOMPARE(second.texts, QStringList());
        QCOMPARE(second.run(10s), QStringList{"raised g2 shutdown.over_speed"});
        QCOMPARE(second.run(25min), QStringList(2, "reminder g2 shutdown.over_speed"));
        second.acknowledge();
        second.set(1, overspeed, false);
        QCOMPARE(second.run(1h), QStringList());
    }

    void aShelvedAlarmStaysSilent()
    {
        const QString warning = "warning.low_fuel_level";
        OnCall duty({.priority = Priority::Low, .repeat = 1min});
        duty.set(1, warning);
        duty.run(5s);
        duty.station.alarmBook().shelve({"g1", warning}, "Known", 1h, {});
        QCOMPARE(duty.run(5min), QStringList());
        duty.set(1, warning, false);
        QCOMPARE(duty.run(1min), QStringList());
        duty.set(1, warning);
        QCOMPARE(duty.run(1min), QStringList());
        duty.station.alarmBook().unshelve({"g1", warning}, {});
        QCOMPARE(duty.run(5s), QStringList{"raised g1 " + warning});
    }

    void oneThatChattersFallsSilentAndEndsRight()
    {
        OnCall duty({});
        QStringList told;
        for (int round = 0; round < 100; ++round) {
            duty.set(1, overspeed, round % 2 == 0);
            told << duty.run(20s);
        }
        QCOMPARE(told.size(), 5);
        QCOMPARE(told.last(), "raised g1 shutdown.over_speed");
        QCOMPARE(duty.run(6min), QStringList{"cleared g1 shutdown.over_speed"});
    }

    void whatReturnsAfterItWasAcknowledgedIsToldAgain()
    {
        OnCall duty({});
        for (const Millis rest : {12s, 12s, 82s, 12s, 12s}) {
            duty.set(1, overspeed);
            QVERIFY(duty.run(20s).contains("raised g1 shutdown.over_speed"));
            duty.acknowledge();
            duty.set(1, overspeed, false);
            duty.run(rest);
        }
    }

    void anAlarmThatTheSiteNoLongerHasIsNoRecovery()
    {
        OnCall duty({});
        duty.set(1, overspeed);
        duty.run(5s);
        duty.set(1, overspeed, false);
        duty.outbox->review(
            duty.recipient, duty.station.alarms(),
            [](const AlarmKey &) { return std::optional<bool>(); }, false);
        QVERIFY(duty.outbox->waiting().isEmpty());
    }

    void whatAWrongModelSeemsToSayIsNotTold()
    {
        OnCall duty({});
        Genset &genset = *duty.station.genset("g1");
        GensetImage image = genset.image();
        image.isWrongModel = true;
        image.alarms = {{overspeed, AlarmClass::Shutdown, genset.profile().indexOf(overspeed)},
                        {OwnAlarm::wrongModel}};
        genset.mirror(image);
        QCOMPARE(duty.run(1min), QStringList{"raised g1 fault.wrong_model"});
    }

    void aFailingRecipientIsNamedToTheOthers()
    {
        OnCall duty({});
        duty.station.alarmBook().setStationAlarm(OwnAlarm::notify, "Night shift: refused");
        QCOMPARE(duty.run(1min), QStringList{"raised  fault.notify"});
        QVERIFY(duty.texts.last().contains("Messages not delivered · Night shift: refused"));
    }

    void aLostLinkIsNoRecovery()
    {
        OnCall duty({.priority = Priority::Critical});
        duty.set(1, overspeed);
        duty.run(5s);
        // As after a restart with no history: the list is empty, and nothing has been read.
        OnCall later({.priority = Priority::Critical});
        later.outbox.emplace(later.clock, duty.outbox->toJson());
        later.outbox->review(
            later.recipient, later.station.alarms(), [](const AlarmKey &) { return false; }, false);
        QVERIFY(later.outbox->waiting().isEmpty());
        later.set(1, overspeed);
        QCOMPARE(later.run(1min), QStringList());
    }

    void whatCameAndWentInAnOutageIsToldLateAndInOrder()
    {
        OnCall duty({});
        duty.isCutOff = true;
        for (const bool isOn : {true, false, true, false}) {
            duty.set(1, overspeed, isOn);
            duty.run(3min);
        }
        duty.restart();
        duty.isCutOff = false;
        QCOMPARE(duty.run(1min),
                 (QStringList{"raised g1 shutdown.over_speed", "cleared g1 shutdown.over_speed"}));
        QVERIFY2(duty.texts.first().contains("This message is 12 min 2 s late."),
                 qPrintable(duty.texts.first()));
        QVERIFY(duty.texts.first().contains("Overspeed ×2"));
    }

    void aFloodBecomesAFewMessagesThatNameEveryGenset_data()
    {
        QTest::addColumn<int>("gensets");
        QTest::addColumn<int>("mostMessages");
        QTest::newRow("32") << 32 << 4;
        QTest::newRow("240, more than is kept") << 240 << 8;
    }

    void aFloodBecomesAFewMessagesThatNameEveryGenset()
    {
        QFETCH(int, gensets);
        QFETCH(int, mostMessages);
        OnCall duty(
            {.type = MessageType::WeCom, .priority = Priority::Low, .language = Language::Chinese},
            gensets);
        const QList<int> alarms =
            duty.station.gensets().first()->profile().pointsIn(Group::Alarms).sliced(3, 10);
        for (int number = 0; number < gensets; ++number) {
            for (const int point : alarms)
                duty.feeders[size_t(number)].set(
                    {{duty.station.gensets().first()->profile().points[point].id, 1}});
            duty.feeders[size_t(number)].poll();
        }
        QTRY_COMPARE(duty.station.alarms().alarms().size(), qsizetype(10) * gensets);
        const LanguageScope scope(Language::Chinese);
        const qsizetype told = duty.run(3s).size();
        QCOMPARE(duty.texts.size(), 1);
        QCOMPARE(told + duty.run(20s).size(),
                 std::min<qsizetype>(qsizetype(10) * gensets, Outbox::mostNotices));
        QVERIFY2(duty.texts.size() <= mostMessages, qPrintable(QString::number(duty.texts.size())));
        QCOMPARE(duty.texts.first().contains("400"), qsizetype(10) * gensets > Outbox::mostNotices);
        for (const QString &text : std::as_const(duty.texts))
            QVERIFY(text.toUtf8().size() <= 2048);
        for (const Genset *genset : duty.station.gensets())
            QVERIFY2(duty.texts.join(' ').contains(genset->name()), qPrintable(genset->name()));
    }

    void noMinuteHasMoreThanTwentyTries()
    {
        SendPace pace;
        QList<Millis> tries;
        for (Millis now = 1h; now < 2h; now += 250ms) {
            if (!pace.mayGo(0ms, now, now))
                continue;
            pace.noteAttempt(tries.emplaceBack(now));
            pace.noteOutcome({}, now);
            QVERIFY(now - tries.value(tries.size() - 2) >= 1s);
            QVERIFY(now - tries.value(tries.size() - 21) > 1min);
        }
        QVERIFY(tries.size() > 900);
    }

    void onlyWhatMayPassIsRetriedSoon()
    {
        const auto triesIn = [](Millis time, const Delivery &failure) {
            SendPace pace;
            QList<int> seconds;
            for (Millis now = 0ms; now < time; now += 1s) {
                if (pace.mayGo(-2s, -2s, now)) {
                    seconds << int(now / 1s);
                    pace.noteAttempt(now);
                    pace.noteOutcome(failure, now);
                }
            }
            return std::pair(seconds, pace.problem());
        };
        using enum Delivery::Result;
        QCOMPARE(triesIn(5min, {Unreached, "down"}).first, (QList{0, 5, 15, 35, 75, 155, 275}));
        QCOMPARE(triesIn(10s, {Unreached, "down"}).second, "");
        QCOMPARE(triesIn(20s, {Unreached, "down"}).second, "down");
        QCOMPARE(triesIn(1min, {Postponed, "wait", 37s}).first, (QList{0, 37}));
        QCOMPARE(triesIn(10min, {Misconfigured, "wrong"}), std::pair(QList{0}, QString("wrong")));
    }

    void theSummaryComesOnceADay()
    {
        const QTime now = QDateTime::fromMSecsSinceEpoch(ManualClock().utc()).time();
        OnCall duty({.priority = Priority::Critical, .summaryAt = now.addSecs(120)});
        duty.feeders[1].poll({{"mode.auto", 0}, {"mode.manual", 1}});
        QCOMPARE(duty.run(1min), QStringList());
        QCOMPARE(duty.run(2min), QStringList{"summary"});
        QVERIFY2(duty.texts.first().contains(QRegularExpression(
                     "1 of 2 ready.*\n.* 2 号 · Not ready · Not in Auto\n.* 1 号 · Ready$")),
                 qPrintable(duty.texts.first()));
        duty.restart();
        QCOMPARE(duty.run(1min), QStringList());
        duty.clock.time += 24h;
        QCOMPARE(duty.run(1min), QStringList{"summary"});
    }

    void theSiteFileRefusesWhatCouldLeakOrGoUntold_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("problem");
        QTest::newRow("url") << R"("url": "https://x.invalid/s3cret")"
                             << "notify[0].url: does not belong in the site file";
        QTest::newRow("value") << R"("url_env": "https://x.invalid/s3cret")"
                               << "must be the name of an environment variable";
        QTest::newRow("contents") << R"("url_file": "https://x.invalid/s3cret")"
                                  << "must be the name of a file";
        QTest::newRow("none") << R"("lang": "zh")" << R"(needs "url_file" or "url_env")";
        QTest::newRow("genset") << R"("url_env": "A", "gensets": ["g9"])"
                                << R"("g9", which the site does not have)";
        QTest::newRow("header") << R"("url_env": "A", "to": ["a@b.org\r\nBcc: c@d.org"])"
                                << "to: must be plain e-mail addresses";
        QTest::newRow("summary") << R"("url_env": "A", "summary_at": "25:00")"
                                 << "summary_at: \"25:00\" is not allowed";
    }

    void theSiteFileRefusesWhatCouldLeakOrGoUntold()
    {
        QFETCH(QString, keys);
        QFETCH(QString, problem);
        const QString text =
            R"({"links": [], "gensets": [], "notify": [{"id": "a", "type": "email", )" + keys
            + "}]}";
        const QString said = problemOf(
            [&] { SiteFile::fromJson({QJsonDocument::fromJson(text.toUtf8()).object(), {}}, {}); });
        QVERIFY2(said.contains(problem), qPrintable(said));
        QVERIFY(!said.contains("s3cret"));
    }
};

QTEST_GUILESS_MAIN(TestOutbox)
#include "tst_outbox.moc"
