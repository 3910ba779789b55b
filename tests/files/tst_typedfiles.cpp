#include "access/sitestate.h"
#include "profile/catalogue.h"
#include "site/sitefile.h"
#include "station/siteeditor.h"
#include "support/jsonfile.h"
#include "support/typedjson.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

namespace {

const char *const commentedSite = R"(// North plant
{"links": [{"id": "gw", "type": "tcp", "host": "127.0.0.1"}], /* one gateway */
 "gensets": [
  // by the door
  {"id": "g1", "model": "hgm6120", "link": "gw", "address": 1},
  {"id": "g2", "model": "hgm6120", "link": "gw",
   "address": 2, // 拨码开关
   "standby": false // for now
  }, // the spare
 ],
 // the end
})";

QJsonObject siteOf(int gensets)
{
    QJsonArray links;
    QJsonArray members;
    for (int i = 0; i < gensets; ++i) {
        const QString id = QString::number(i);
        links << QJsonObject{{"id", id}, {"type", "tcp"}, {"host", "127.0.0.1"}, {"port", i + 1}};
        members << QJsonObject{{"id", id}, {"model", "hgm6120"}, {"link", id}};
    }
    return {{"links", links}, {"gensets", members}};
}

} // namespace

class TestTypedFiles : public QObject
{
    Q_OBJECT

private slots:
    void isTakenAsMeant_data();
    void isTakenAsMeant()
    {
        QFETCH(QString, typed);
        QFETCH(QString, meant);
        QCOMPARE(TypedJson::parse(typed, "f").object, parseJsonObject(meant.toUtf8(), "meant"));
    }

    void isRefusedByName_data();
    void isRefusedByName()
    {
        QFETCH(QString, typed);
        QFETCH(QString, message);
        const QString problem = problemOf([&] { TypedJson::parse(typed, "f"); });
        QVERIFY2(problem.contains(message), qPrintable(problem));
    }

    void aProfileIsHeldToTheSameRules();

    void aStrayByteIsRefusedWithItsLine()
    {
        QVERIFY(problemOf([] {
                    decodeText("{\n\"Z\xFCrich\"\n}", "f");
                }).startsWith("f: line 2: the text encoding"));
    }

    void aReleasedFileOpensWholeAndIsSavedTheSame()
    {
        const QString released = FIXTURES "/released-site.json";
        const SiteSettings site = SiteFile::load(released);
        QCOMPARE(site.history.path, "D:\\new\\机组.sqlite");
        QCOMPARE(site.name, "A \"B\" // “C”，\t\\");
        const QTemporaryDir folder;
        SiteFile::save(folder.filePath("site.json"), site);
        QCOMPARE(readJsonFile(folder.filePath("site.json")), readJsonFile(released));
    }

    void aReleasedStateFileKeepsItsTagsWhenAToggleIsHeld()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("site.state.json");
        const QJsonObject released = readJsonFile(FIXTURES "/released-site.state.json");
        writeJsonFile(path, released);
        SiteState state(path);
        QCOMPARE(state.tags().of("g1").value_or(Tag{}).note, "换皮带");
        QCOMPARE(state.failedLogins("works").count, 1);

        QCOMPARE(state.holdToggle("g1", 5, 30s, true, Clock::system()), 0ms);
        QJsonObject saved = readJsonFile(path);
        QCOMPARE(saved.take("toggles").toObject().keys(), QStringList("g1:5"));
        QCOMPARE(saved, released);
    }

    void aSaveKeepsEachCommentWithItsSubject()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("site.json"), commentedSite);
        Station station(SiteFile::load(folder.filePath("site.json")), {Polling::Never});
        SiteEditor editor(station);
        SiteSettings site = station.settings();
        site.gensets.removeFirst();
        editor.change(site);
        editor.saveAs(folder.filePath("copy.json"));

        const QMap<QStringList, QStringList> expected{
            {{}, {"// North plant", "// the end"}},
            {{"links"}, {"/* one gateway */"}},
            {{"gensets"}, {"// by the door"}},
            {{"gensets", "[0]"}, {"// the spare", "// for now"}},
            {{"gensets", "[0]", "address"}, {"// 拨码开关"}}};
        for (const char *name : {"site.json", "copy.json"}) {
            QCOMPARE(TypedJson::read(folder.filePath(name)).comments, expected);
            QCOMPARE(SiteFile::load(folder.filePath(name)).gensets.first().address, 2);
        }
        QVERIFY(problemOf([&] {
                    editor.saveAs(station.settings().historyPath());
                }).contains("one of the site's own files"));
    }

    void aSiteHasFiveThousandGensetsAtMost()
    {
        QCOMPARE(SiteFile::fromJson({siteOf(5000), "f"}, ".").gensets.size(), 5000);
        QCOMPARE(problemOf([] { SiteFile::fromJson({siteOf(5001), "f"}, "."); }),
                 "f: gensets: there are 5001, and a site can have 5000 at most. Split the site.");
    }
};

// moc cannot read these raw strings.
#ifndef Q_MOC_RUN

void TestTypedFiles::isTakenAsMeant_data()
{
    QTest::addColumn<QString>("typed");
    QTest::addColumn<QString>("meant");
    QTest::newRow("path") << R"({"path": "D:\data\plant.db"})"
                          << R"({"path": "D:\\data\\plant.db"})";
    QTest::newRow("path of escapes")
        << R"({"ca_file": "D:\new\tls"})" << R"({"ca_file": "D:\\new\\tls"})";
    QTest::newRow("escaped path") << R"({"path": "D:\\new\\\u673a"})"
                                  << R"({"path": "D:\\new\\机"})";
    QTest::newRow("port") << R"({"port": "\\.\COM12"})" << R"({"port": "\\\\.\\COM12"})";
    QTest::newRow("share") << R"({"path": "\\nas\backup"})" << R"({"path": "\\\\nas\\backup"})";
    QTest::newRow("name") << R"({"name": "A\B"})" << R"({"name": "A\\B"})";
    QTest::newRow("escapes") << R"({"name": "a\tb\"\ud83d\ude00"})" << R"({"name": "a\tb\"😀"})";
    QTest::newRow("comments") << "// a\r{\"a\": /* \"b\": 1 */ \"x//y\" // c\n}//"
                              << R"({"a": "x//y"})";
    QTest::newRow("trailing commas")
        << R"({"a": [1, 2,], "b": {"c": true,},})" << R"({"a": [1, 2], "b": {"c": true}})";
    QTest::newRow("Chinese") << "｛“a”：【1，2】，　\"b\"：\"北，“一”：\"｝"
                             << R"({"a": [1, 2], "b": "北，“一”："})";
    QTest::newRow("numbers") << R"({"a": [-0.5, 1e3, 4294967296]})"
                             << R"({"a": [-0.5, 1000, 4294967296]})";
}

void TestTypedFiles::isRefusedByName_data()
{
    QTest::addColumn<QString>("typed");
    QTest::addColumn<QString>("message");
    QTest::newRow("twice") << "{\"gensets\": [{\"address\": 1,\n\"address\": 2}]}"
                           << "f: line 2: gensets[0].address: is given twice";
    QTest::newRow("twice, escaped") << R"({"a": 1, "\u0061": 2})" << "a: is given twice";
    QTest::newRow("null") << R"({"points": [{}, {"ratio": null}]})"
                          << "line 1: points[1].ratio: null is not allowed";
    QTest::newRow("semicolon") << "{\r\n\"a\": 1；\r\n}"
                               << "line 2: not valid JSON (； U+FF1B stands where a comma or }";
    QTest::newRow("wide digit") << R"({"a": １})" << "U+FF11 stands where a number";
    QTest::newRow("no comma") << "{\"a\": 1\n\"b\": 2}"
                              << "line 2: not valid JSON (\" stands where a comma";
    QTest::newRow("two commas") << R"({"a": [1,,2]})" << ", stands where a number";
    QTest::newRow("decimal comma") << R"({"a": 1,5})" << "5 stands where a key";
    QTest::newRow("leading zero") << R"({"a": 010})" << "010 stands where a number";
    QTest::newRow("too large") << R"({"a": 1e999})" << "1e999 stands where a number";
    QTest::newRow("bare word") << R"({"a": True})" << "True stands where";
    QTest::newRow("password") << R"({"history": {"postgres": "password="secret"}})"
                              << "(s stands where";
    QTest::newRow("last backslash") << R"({"path": "D:\data\"})" << "a backslash hides";
    QTest::newRow("mixed quotes") << "{\"a\": \"b”\n}" << "and not with ”";
    QTest::newRow("open comment") << "{\n/* a\n}" << "line 2: not valid JSON (this comment";
    QTest::newRow("cut short") << R"({"a": [1)" << "the file ends where";
    QTest::newRow("two objects") << "{} {}" << "{ stands where the end of the file";
    QTest::newRow("empty") << "" << "must hold one JSON object";
}

void TestTypedFiles::aProfileIsHeldToTheSameRules()
{
    const QTemporaryDir folder;
    QString profile = readTextFile(FIXTURES "/../../docs/examples/pump-panel.json");
    const QString id = parseJsonObject(profile.toUtf8(), {})["id"].toString();
    writeFile(folder.filePath("other-name.json"), "// Typed\n" + profile.toUtf8());
    QVERIFY(Catalogue::find(id, folder.path()));

    profile.replace(QRegularExpression(R"("ratio": [0-9.]+)"), R"("ratio": null)");
    writeFile(folder.filePath("other-name.json"), profile.toUtf8());
    QVERIFY(problemOf([&] { Catalogue::find(id, folder.path()); }).contains("ratio: null"));
}

#endif

QTEST_GUILESS_MAIN(TestTypedFiles)
#include "tst_typedfiles.moc"
