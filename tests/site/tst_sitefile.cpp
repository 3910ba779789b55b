#include "link/config/adapters.h"
#include "site/sitefile.h"
#include "support/jsonfile.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

namespace {

QString example()
{
    return R"({"version": 1, "name": "North plant",
"links": [{"id": "bus1", "type": "rtu", "port": "/dev/ttyUSB0", "baud": 9600},
  {"id": "gw", "type": "tcp", "host": "127.0.0.1", "port": 1502},
  {"id": "can1", "type": "can", "can": "slcan:/dev/ttyACM0"},
  {"id": "south", "type": "mqtt", "host": "broker", "prefix": "plants/south", "ca_file": "ca.pem"}],
"gensets": [{"id": "g1", "name": "1号机组", "model": "hgm6120", "link": "bus1", "address": 1,
   "rated": {"kw": 200, "volts": 400}, "options": {"revision": "1.5"}, "standby": true,
   "limits": [{"point": "fuel.level", "below": 25, "deadband": 3, "delay_s": 10}],
   "points": {"input.aux_1": {"name": "Door"}}},
  {"id": "g2", "model": "sg81", "link": "can1", "points": {"sensor.value_1": {"scale": 0.25}}},
  {"id": "far", "model": "hgm6110", "link": "south", "remote_id": "g7"}],
"mqtt": {"host": "broker", "prefix": "plants/north", "username": "north", "password_env": "KEY",
  "interval_ms": 500, "home_assistant": true},
"history": {"path": "north-plant.sqlite"}})";
}

SiteSettings parsed(const QByteArray &bytes)
{
    return SiteFile::fromJson({parseJsonObject(bytes, "site.json"), "site.json"}, ".");
}

} // namespace

class TestSiteFile : public QObject
{
    Q_OBJECT

private slots:
    void savesWhatItLoadedAndNothingBad()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.json");
        SiteSettings site = parsed(example().toUtf8());
        SiteFile::save(path, site);
        site.gensets[0].address = 0;
        QVERIFY_THROWS_EXCEPTION(InputError, SiteFile::save(path, site));

        const SiteSettings loaded = SiteFile::load(path);
        QVERIFY(loaded.links == site.links);
        QCOMPARE(loaded.links[3].place(), "broker:8883/plants/south");
        QCOMPARE(loaded.gensets[2].remoteId, "g7");
        QVERIFY(loaded.mqtt
                == (PublishSettings{{.host = "broker",
                                     .prefix = "plants/north",
                                     .user = "north",
                                     .passwordVariable = "KEY"},
                                    500ms,
                                    true}));
        QCOMPARE(loaded.gensets[0].address, 1);
        QVERIFY(loaded.gensets[0].isStandby);
        QVERIFY(loaded.gensets[0].limits == (QList<Limit>{{"fuel.level", false, 25, 3, 10s}}));
        QCOMPARE(loaded.gensets[0].points["input.aux_1"].name, "Door");
        QCOMPARE(loaded.gensets[1].points["sensor.value_1"].scale, 0.25);
        QCOMPARE(loaded.gensets[0].rated.kilowatts.value_or(0), 200);
        QCOMPARE(loaded.gensets[0].options.value("revision"), "1.5");
        QCOMPARE(loaded.historyPath(), folder.filePath("north-plant.sqlite"));
    }

    void readsWhatEditorsSave()
    {
        const QString loose = example()
                                  .replace("\n", "\r\n")
                                  .replace("hgm6120", "HGM6120")
                                  .replace("9600", "\"9600\"");
        const auto encoded = [&](const char *name) {
            return QByteArray(QStringEncoder(name, QStringEncoder::Flag::WriteBom)(loose));
        };
        const QByteArray gbk = example().toUtf8().replace("号机组", "\xBA\xC5\xBB\xFA\xD7\xE9");
        for (const QByteArray &bytes :
             {encoded("UTF-8"), encoded("UTF-16LE"), encoded("UTF-16BE"), gbk})
            QCOMPARE(SiteFile::toJson(parsed(bytes)), SiteFile::toJson(parsed(example().toUtf8())));
    }

    void windowsPortsHaveOneName()
    {
        for (const char *name :
             {"COM12", "com12", "COM12:", R"(\\.\COM12)", "//./com12", R"(\\?\COM12)"})
            QCOMPARE(Adapters::windowsPortName(name), "COM12");
        const LinkSettings link{.type = LinkType::Can, .can = R"(slcan:\\.\COM12)"};
        QCOMPARE(Adapters::windowsPortName(link.serialDevice()), "COM12");
    }

    void serialDefaultsFollowTheModel()
    {
        const SiteSettings site{.links = {{"line"}}, .gensets = {{"pump", {}, "ep4300", "line"}}};
        QCOMPARE(site.effective(site.links[0]).stopBits.value_or(0), 2);
    }

    void aHistoryPathThatMeansSomethingElseIsRefused_data()
    {
        QTest::addColumn<QString>("typed");
        for (const char *typed : {":memory:", ".", "data/", "other.json", "~/h.sqlite",
                                  "$HOME/h.sqlite", R"(%APPDATA%\h.sqlite)"})
            QTest::newRow(typed) << typed;
    }

    void aHistoryPathThatMeansSomethingElseIsRefused()
    {
        QFETCH(QString, typed);
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.json");
        const SiteSettings site{.folder = folder.path(), .history = {.path = typed}};
        QVERIFY(problemOf([&] { SiteFile::save(path, site); }).contains("history.path: "));
        writeJsonFile(path, SiteFile::toJson(site));
        QVERIFY(problemOf([&] { SiteFile::load(path); }).contains("history.path: "));
    }

    void namesTheCause_data()
    {
        for (const char *column : {"from", "to", "message"})
            QTest::addColumn<QString>(column);
        QTest::newRow("model") << "hgm6120" << "hgm9"
                               << "gensets[0].model: \"hgm9\" is not allowed. Use one of: ep4300,";
        QTest::newRow("option")
            << "1.5" << "2"
            << "gensets[0].options.revision: \"2\" is not allowed. Use one of: 1.4, 1.5";
        QTest::newRow("key") << "baud" << "bauds" << "links[0].bauds: unknown key";
        QTest::newRow("broadcast")
            << "\"address\": 1" << "\"address\": 0" << "gensets[0].address: \"0\" is not allowed";
        QTest::newRow("id twice") << "g2" << "g1" << "gensets[1].id: \"g1\" is used twice";
        QTest::newRow("port twice")
            << "ttyACM0" << "ttyUSB0" << "links[2].can: slcan:/dev/ttyUSB0 is already used";
        QTest::newRow("wrong bus")
            << "sg81" << "mgc120" << "gensets[1].model: mgc120 speaks Modbus";
        QTest::newRow("newer") << "\"version\": 1" << "\"version\": 2"
                               << "version: written by a newer";
        QTest::newRow("limit's point")
            << "fuel.level" << "fuel" << "gensets[0].limits[0].point: HGM6120 has no point";
        QTest::newRow("limit's side")
            << "\"below\": 25, " << "" << "gensets[0].limits[0]: needs either";
        QTest::newRow("fixed scale") << "\"name\": \"Door\"" << "\"scale\": 2"
                                     << "gensets[0].points.input.aux_1.scale: unknown key";
        QTest::newRow("zero scale")
            << "0.25" << "0" << "gensets[1].points.sensor.value_1.scale: must not be zero";
        QTest::newRow("standby") << "\"sg81\"," << R"("sg81", "standby": true,)"
                                 << "gensets[1].standby: SG81 has no Auto";
        QTest::newRow("plain password")
            << "\"history\""
            << R"("accounts": {"users": [{"name": "a", "role": "engineer", "password_hash": "secret"}]}, "history")"
            << "accounts.users[0].password_hash: is damaged";
        QTest::newRow("broker's password")
            << "password_env" << "password" << "mqtt.password: does not belong";
        QTest::newRow("wildcard") << "plants/south" << "plants/+"
                                  << "links[3].prefix: must be a topic";
        QTest::newRow("follower's duty") << R"("g7")" << R"("g7", "standby": true)"
                                         << "gensets[2].standby: is set at the station";
        for (const char *host : {"127.0.0.1:502", "[::1]:502", "tcp://gateway"})
            QTest::newRow(host) << "127.0.0.1" << host << "links[1].host: must be only a name";
        QTest::newRow("broker's port")
            << R"("broker")" << R"("broker:1883")" << "links[3].host: must be only a name";
        QTest::newRow("syntax") << "1502" << "15 02" << "line 3: not valid JSON";
    }

    void namesTheCause()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        try {
            parsed(example().replace(from, to).toUtf8());
            QFAIL("accepted");
        } catch (const InputError &error) {
            QVERIFY2(error.message().startsWith("site.json: " + message), error.what());
        }
    }
};

QTEST_GUILESS_MAIN(TestSiteFile)
#include "tst_sitefile.moc"
